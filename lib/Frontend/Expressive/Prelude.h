// The phrases that every script can use.
#pragma once

#include "Syntax/Tree.h"
#include "motley/IR/Module.h"

#include <span>

namespace motley::expressive {

class ValueLowering;

/// How tightly a phrase holds its arguments. An operator has a level from 1 to 9.
using Level = uint8_t;
inline constexpr Level ProcedureLevel = 0;
inline constexpr Level ComparisonLevel = 4;
inline constexpr Level JoiningLevel = 5;
inline constexpr Level SumLevel = 6;
inline constexpr Level ProductLevel = 7;
inline constexpr Level SuffixLevel = 8;
inline constexpr Level TightestLevel = 9;

/// Emits a call. It gives the value of an operator, and none for a procedure.
using PhraseLowering = ir::ValueId(ValueLowering& lowering, const Reading& call);

struct PreludeRow {
  /// The few phrases that the rest of the front end has to know.
  enum class Role : uint8_t {
    Plain,
    Element,  ///< It is a place if its list is one.
    Range,    ///< Its last gap takes a sum, and a loop over it only counts.
    Formula,  ///< A function of one value, which readers may expect to take a whole sum.
    Division, ///< The same may be expected of its divisor.
    Rounding, ///< It follows a value, and readers may expect it to take a whole product.
    // People mistake these for one another.
    Plus,
    Appended,
    AddTo,
    AppendTo,
    AddAtEnd,
    DivideBy,
  };

  Level level;
  /// Words and gaps. A gap is a letter for what it holds: Number, X (number or float), Boolean,
  /// List, any Value or Place. A leading + marks an addition to the original language.
  std::string_view pattern;
  /// The type of the call, if arguments of these types go together.
  std::optional<Type> (*typing)(Type first, Type second);
  PhraseLowering* lower;
  /// What tells rows with one lowering apart.
  std::variant<std::monostate, ir::Opcode, ir::Predicate, ir::Runtime> operation;
  Role role = Role::Plain;
};

/// Between shapes that otherwise tie, the later row wins.
std::span<const PreludeRow> prelude();

} // namespace motley::expressive
