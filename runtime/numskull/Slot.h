// What the table of cells knows about one address.
#pragma once

#include "runtime/Interface.h"

#include <bit>

namespace motley::rt {

/// One word: nothing, the number of a literal cell, or a value. A value is kept with its bits
/// inverted. That makes zeroed memory mean nothing, and leaves the small words free: they would be
/// NaNs that no arithmetic produces.
class Slot {
public:
  Slot() = default;
  static Slot holding(double value) { return Slot(~std::bit_cast<uint64_t>(value)); }
  static Slot forLiteral(int64_t number) { return Slot(number + 1); }

  bool operator==(const Slot&) const = default;
  bool isEmpty() const { return word() == 0; }
  bool hasValue() const { return word() > MaxLiteralWord; }
  bool isLiteral() const { return !isEmpty() && !hasValue(); }
  double value() const { return std::bit_cast<double>(~word()); }
  int64_t literal() const { return static_cast<int64_t>(word()) - 1; }

  /// The value if it is whole and fits 32 bits, as -0 does not. Otherwise the least int64_t.
  int64_t whole() const {
    auto whole = value() >= INT32_MIN && value() <= INT32_MAX ? static_cast<int32_t>(value()) : 0;
    return holding(whole) == *this ? whole : INT64_MIN;
  }

private:
  static constexpr uint64_t MaxLiteralWord = uint64_t{1} << 30;
  explicit Slot(uint64_t word) : word_(Word{word}) {}
  uint64_t word() const { return static_cast<uint64_t>(word_); }

  /// A type of its own, so that LLVM knows that storing one changes nothing else.
  enum class Word : uint64_t {};
  Word word_{};
};

} // namespace motley::rt
