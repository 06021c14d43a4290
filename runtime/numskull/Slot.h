// What the table of cells knows about one address, in a word or in a byte.
#pragma once

#include "runtime/Interface.h"

#include <bit>
#include <cmath>

namespace motley::rt {

/// One word: nothing, the number of a literal cell, a whole number of 32 bits, or any other value.
/// The last is kept with its bits inverted. That makes zeroed memory mean nothing, and leaves the
/// small words free for the rest: they would be NaNs that no arithmetic produces.
class Slot {
public:
  Slot() = default;
  static Slot forLiteral(int64_t number) { return Slot(number + 1); }
  static Slot ofSmall(int32_t value) { return Slot(SmallMark | static_cast<uint32_t>(value)); }
  static Slot ofOther(double value) { return Slot(~std::bit_cast<uint64_t>(value)); }
  /// Whichever of the two fits.
  static Slot holding(double value) {
    auto small = std::abs(value) <= INT32_MAX ? static_cast<int32_t>(value) : INT32_MIN;
    // By their bits, since -0 is not small.
    return ofOther(small) == ofOther(value) ? ofSmall(small) : ofOther(value);
  }

  bool operator==(const Slot&) const = default;
  bool isEmpty() const { return word() == 0; }
  bool hasValue() const { return word() > MaxLiteralWord; }
  bool isLiteral() const { return !isEmpty() && !hasValue(); }
  bool isSmall() const { return word() >> 32 == SmallMark >> 32; }

  int64_t literal() const { return static_cast<int64_t>(word()) - 1; }
  int32_t small() const { return static_cast<int32_t>(word()); }
  double other() const { return std::bit_cast<double>(~word()); }

private:
  static constexpr uint64_t MaxLiteralWord = uint64_t{1} << 30;
  static constexpr uint64_t SmallMark = uint64_t{1} << 32;
  explicit Slot(uint64_t word) : word_(Word{word}) {}
  uint64_t word() const { return static_cast<uint64_t>(word_); }

  /// A type of its own, so that LLVM knows that storing one changes nothing else.
  enum class Word : uint64_t {};
  Word word_{};
};

/// A cell of an array of flags or digits. It is no char, which could alias anything.
enum class Tiny : uint8_t {
  InSlot,    ///< The cell's Slot says what it holds.
  Unwritten, ///< It holds its own address.
  Least,     ///< This and the rest stand for the numbers from LeastTiny upwards.
};

inline constexpr int32_t LeastTiny = -4;
inline constexpr int32_t TinyBias = static_cast<int32_t>(Tiny::Least) - LeastTiny;

inline bool isTiny(int64_t whole) { return whole >= LeastTiny && whole <= UINT8_MAX - TinyBias; }
inline Tiny tinyOf(int64_t whole) { return static_cast<Tiny>(whole + TinyBias); }
inline int32_t valueOf(Tiny tiny) { return static_cast<int32_t>(tiny) - TinyBias; }

} // namespace motley::rt
