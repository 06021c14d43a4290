// How a Decimal holds its coefficient and scale, and what the rest of the runtime can do with one.
#pragma once

#include "runtime/Interface.h"

#include <optional>
#include <string_view>

namespace motley::rt {

using Int128 = __int128;
using UInt128 = unsigned __int128;

inline constexpr int MaxScale = 28;

/// Whether `low` is the whole coefficient and `high` the scale.
constexpr bool isCompact(Decimal value) { return static_cast<uint64_t>(value.high) <= MaxScale; }

/// In any other value `high` holds, from its lowest byte up: the scale, a mark that makes it no
/// scale, and the part of the two's-complement coefficient that `low` has no room for.
inline constexpr int64_t ScaleMask = 0xFF;
inline constexpr int64_t WideMark = 0x100;
inline constexpr int UpperShift = 16;

constexpr int scaleOf(Decimal value) { return static_cast<int>(value.high & ScaleMask); }

constexpr Int128 coefficientOf(Decimal value) {
  if (isCompact(value)) return value.low;
  return Int128{value.high >> UpperShift} << 64 | static_cast<uint64_t>(value.low);
}

constexpr Decimal makeDecimal(Int128 coefficient, int scale) {
  auto low = static_cast<int64_t>(coefficient);
  // The inline paths have taken most compact results, and a branch here is quicker than a select.
  if (low == coefficient) [[unlikely]]
    return {low, scale};
  return {low, static_cast<int64_t>(coefficient >> 64) << UpperShift | WideMark | scale};
}

/// Reads a number as people type one: ` -1,234.50`, `.5`, `7.` or `3-`. Gives nothing if it is no
/// number, or too large.
std::optional<Decimal> parseDecimal(std::string_view text);

// What the inline paths fall back on. They take any operands.
extern "C" {
Decimal motley_decimal_add_general(Decimal left, Decimal right, Where where);
Decimal motley_decimal_subtract_general(Decimal left, Decimal right, Where where);
Decimal motley_decimal_multiply_general(Decimal left, Decimal right, Where where);
Decimal motley_decimal_divide_general(Decimal left, Decimal right, Where where);
Decimal motley_decimal_floor_quotient_general(Decimal left, Decimal right, Where where);
[[gnu::const]] Decimal motley_decimal_round_general(Decimal value, I64 places);
/// Negative, zero or positive, as `left` is below, equal to or above `right`.
[[gnu::const]] int motley_decimal_compare_general(Decimal left, Decimal right);
}

} // namespace motley::rt
