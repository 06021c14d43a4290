// What the compiler knows about the variables and the working space at one point of a script.
#pragma once

#include "Syntax/Tree.h"

#include <llvm/ADT/ArrayRef.h>
#include <llvm/ADT/SmallVector.h>
#include <llvm/ADT/StringMap.h>

#include <optional>

namespace motley::blandfruit {

/// A set of the forms that a variable can take at run time.
using Forms = uint8_t;
namespace form {
inline constexpr Forms Undefined = 1;
inline constexpr Forms Text = 2;    ///< A string, held as its bytes.
inline constexpr Forms Numeral = 4; ///< A string, held as the integer whose plain decimal it is.
inline constexpr Forms Integer = 8;
inline constexpr Forms String = Text | Numeral;
inline constexpr Forms Defined = String | Integer;
} // namespace form

using ConstantId = Id<struct ConstantTag>;
inline constexpr ConstantId EmptyString{0};

struct Fact {
  Forms forms = form::Undefined;
  /// The string that it holds, if that is known. A constant Numeral can serve as Text too. Only
  /// the empty string is remembered of a variable that may be undefined.
  ConstantId constant;

  bool operator==(const Fact&) const = default;
  bool mayBe(Forms some) const { return (forms & some) != 0; }
  bool isOnly(Forms some) const { return (forms & ~some) == 0; }
  /// Whether it takes a tag to tell its form at run time.
  bool isMixed() const { return (forms & (forms - 1)) != 0; }
  /// Whether appending to it is the same as setting it.
  bool isBlank() const { return forms == form::Undefined || constant == EmptyString; }
  Fact within(Forms some) const { return {static_cast<Forms>(forms & some), constant}; }

  /// Weakens it to cover another, and says whether it changed.
  bool join(Fact other);
};

/// A string: a constant, a literal too long to be one, or what a variable holds.
struct Piece {
  Fact fact;
  VariableId variable;
  CommandId literal;

  /// Whether its value has to be loaded from that variable.
  bool reads(VariableId source) const { return variable == source && !fact.constant; }
};
using Pieces = llvm::SmallVector<Piece, 2>;

/// What is known of the pieces once they are joined into one string.
Fact factOfJoined(llvm::ArrayRef<Piece> pieces);

/// The short strings that are known at compile time.
class Constants {
public:
  static constexpr size_t MaxLength = 64;

  Constants() { factOf(""); }
  Fact factOf(std::string_view text);
  std::string_view textOf(Fact fact) const { return texts_[fact.constant]; }
  /// The integer that a constant is the plain decimal of, if it is that of one that fits.
  static std::optional<int64_t> numberOf(std::string_view text);

  /// Whether they are a numeral and then more digits, which is likely to make another numeral.
  bool looksLikeLongerNumeral(llvm::ArrayRef<Piece> pieces) const;

  /// The same string in as few pieces as can be.
  Pieces fold(llvm::ArrayRef<Piece> pieces);

private:
  llvm::StringMap<Fact> facts_;
  IdVector<ConstantId, std::string_view> texts_;
};

struct State {
  /// One for each variable that is tracked from block to block.
  std::vector<Fact> facts;
  /// The working space is these, joined. Whatever of it has been stored is the first.
  Pieces workingSpace;

  /// Whether both make up the working space from the same sources.
  bool agreesWith(const State& other) const;
  bool join(const State& other);
};

} // namespace motley::blandfruit
