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
  bool isEmpty() const { return word_ == 0; }
  bool hasValue() const { return word_ > MaxLiteralWord; }
  bool isLiteral() const { return !isEmpty() && !hasValue(); }
  double value() const { return std::bit_cast<double>(~word_); }
  int64_t literal() const { return static_cast<int64_t>(word_) - 1; }

private:
  static constexpr uint64_t MaxLiteralWord = uint64_t{1} << 30;
  explicit Slot(uint64_t word) : word_(word) {}

  uint64_t word_ = 0;
};

} // namespace motley::rt
