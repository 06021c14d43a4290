// The forms of a cell that take less room than a Slot, for arrays of flags, digits and counts.
#pragma once

#include <cstdint>
#include <limits>

namespace motley::rt {

/// A whole number from `Least` upwards, or the mark of a cell that still holds its own address.
/// Zeroed memory means neither: the next wider form says what the cell holds.
template <typename Unsigned, int64_t Least>
class NarrowCell {
public:
  static bool fits(int64_t whole) {
    return whole >= Least && whole <= std::numeric_limits<Unsigned>::max() - Bias;
  }
  NarrowCell() = default;
  static NarrowCell holding(int64_t whole) { return NarrowCell(static_cast<Code>(whole + Bias)); }
  static NarrowCell unwritten() { return NarrowCell(Code::Unwritten); }

  bool isEmpty() const { return code_ == Code::Empty; }
  bool isUnwritten() const { return code_ == Code::Unwritten; }
  bool hasValue() const { return code_ >= Code::FirstValue; }
  int64_t value() const { return static_cast<int64_t>(code_) - Bias; }

private:
  /// A type of its own, as for a Slot.
  enum class Code : Unsigned { Empty, Unwritten, FirstValue };
  static constexpr int64_t Bias = static_cast<int64_t>(Code::FirstValue) - Least;
  explicit NarrowCell(Code code) : code_(code) {}

  Code code_ = Code::Empty;
};

using TinyCell = NarrowCell<uint8_t, -4>;
using SmallCell = NarrowCell<uint32_t, int64_t{INT32_MIN} + 2>;

} // namespace motley::rt
