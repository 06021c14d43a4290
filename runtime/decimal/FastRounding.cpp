// Rounds and compares quotients without working out their 28 digits.
#include "runtime/decimal/Rounding.h"

namespace motley::rt {
namespace {

/// A quotient, in units of some decimal place.
struct Ratio {
  int64_t top;
  int64_t bottom;
};

/// A ratio of words is a multiple of a half, or else more than 2^-64 away from any. So up to this
/// place, the quotient's own rounding at 28 digits cannot carry it to such a multiple.
constexpr int64_t MaxPlaces = 8;

[[gnu::always_inline]] inline std::optional<Ratio> ratioOf(Decimal left, Decimal right,
                                                           int64_t places) {
  if (!isCompact(left) || !isCompact(right) || right.low <= 0 || places > MaxPlaces)
    return std::nullopt;
  int64_t shift = places - left.high + right.high;
  if (std::abs(shift) >= DigitsPerWord) return std::nullopt;
  auto factor = [](int64_t digits) {
    return static_cast<int64_t>(PowersOfTen[std::max<int64_t>(digits, 0)]);
  };
  Ratio ratio{};
  if (__builtin_mul_overflow(left.low, factor(shift), &ratio.top) ||
      __builtin_mul_overflow(right.low, factor(-shift), &ratio.bottom))
    return std::nullopt;
  return ratio;
}

[[gnu::always_inline]] inline std::optional<Decimal> roundQuotient(Decimal left, Decimal right,
                                                                   int64_t places) {
  std::optional<Ratio> ratio = ratioOf(left, right, places);
  if (!ratio) return std::nullopt;
  auto top = static_cast<uint64_t>(magnitudeOf(ratio->top));
  auto bottom = static_cast<uint64_t>(ratio->bottom);
  uint64_t whole = top / bottom;
  uint64_t rest = top % bottom;
  // A quotient below 2^-32 of the last place may be short enough to become a plain zero.
  if (whole == 0 && bottom > UINT32_MAX) return std::nullopt;
  // One that ends has only the digits that it needs, or that the dividend has to spare.
  int64_t leastScale = std::max<int64_t>(left.high - right.high, 0);
  if (places > leastScale && rest == 0)
    for (; places > leastScale && whole % 10 == 0; --places) whole /= 10;
  // Being odd tips a tie, and only a tie, upwards.
  whole += rest + whole % 2 > bottom - rest ? 1 : 0;
  return Decimal{static_cast<int64_t>(ratio->top < 0 ? -whole : whole), places};
}

} // namespace

extern "C" Decimal motley_decimal_round(Decimal value, I64 places) {
  if (isCompact(value) && value.high <= places) return value;
  if (std::optional<Decimal> rounded = roundQuotient(value, {1, 0}, places)) [[likely]]
    return *rounded;
  return motley_decimal_round_general(value, places);
}

extern "C" Decimal motley_decimal_round_quotient(Decimal left, Decimal right, I64 places,
                                                 Where where) {
  if (std::optional<Decimal> rounded = roundQuotient(left, right, places)) [[likely]]
    return *rounded;
  return motley_decimal_round_general(motley_decimal_divide(left, right, where), places);
}

extern "C" Decimal motley_decimal_floor_quotient(Decimal left, Decimal right, Where where) {
  std::optional<Ratio> ratio = ratioOf(left, right, 0);
  if (ratio && ratio->top >= 0) [[likely]]
    return {ratio->top / ratio->bottom, 0};
  return motley_decimal_floor_quotient_general(left, right, where);
}

extern "C" I64 motley_decimal_compare_quotient(Decimal left, Decimal right, Decimal other,
                                               Where where) {
  std::optional<Ratio> ratio = isCompact(other) ? ratioOf(left, right, other.high) : std::nullopt;
  int64_t product = 0;
  if (ratio && !__builtin_mul_overflow(other.low, ratio->bottom, &product)) [[likely]]
    return int{ratio->top > product} - int{ratio->top < product};
  return motley_decimal_compare_general(motley_decimal_divide(left, right, where), other);
}

} // namespace motley::rt
