// Sums, products and comparison of any decimals, exactly as System.Decimal does them.
#include "runtime/core/Error.h"
#include "runtime/decimal/Rounding.h"

namespace motley::rt {
namespace {

/// Two numbers that 128 bits can bring to one scale: two words multiplied cannot overflow.
struct Aligned {
  Int128 left;
  Int128 right;
  int scale;
};

[[gnu::always_inline]] inline std::optional<Aligned> alignCompact(Decimal left, Decimal right) {
  if (!isCompact(left) || !isCompact(right)) return std::nullopt;
  int scale = std::max(scaleOf(left), scaleOf(right));
  if (scale - std::min(scaleOf(left), scaleOf(right)) >= DigitsPerWord) return std::nullopt;
  auto moved = [&](Decimal value) {
    return Int128{value.low} * static_cast<int64_t>(PowersOfTen[scale - scaleOf(value)]);
  };
  return Aligned{moved(left), moved(right), scale};
}

/// The magnitude of a number when it is written with more digits after the point.
UInt192 magnitudeAt(int scale, Decimal value) {
  UInt192 magnitude = magnitudeOf(coefficientOf(value));
  if (scale == scaleOf(value)) return magnitude;
  return magnitude * UInt192{PowersOfTen[scale - scaleOf(value)]};
}

[[gnu::always_inline]] inline Unrounded exactSum(Decimal left, Decimal right, bool subtracts) {
  int scale = std::max(scaleOf(left), scaleOf(right));
  UInt192 first = magnitudeAt(scale, left);
  UInt192 second = magnitudeAt(scale, right);
  bool isNegative = coefficientOf(left) < 0;
  if (isNegative == ((coefficientOf(right) < 0) != subtracts))
    return {first + second, scale, isNegative};
  if (first >= second) return {first - second, scale, isNegative};
  return {second - first, scale, !isNegative};
}

[[gnu::noinline]] Decimal roundedSum(Decimal left, Decimal right, bool subtracts, Where where) {
  return fitOrFail(exactSum(left, right, subtracts), where);
}

[[gnu::always_inline]] inline Decimal sum(Decimal left, Decimal right, bool subtracts,
                                          Where where) {
  if (std::optional<Aligned> pair = alignCompact(left, right)) {
    Int128 exact = subtracts ? pair->left - pair->right : pair->left + pair->right;
    if (magnitudeOf(exact) <= MaxCoefficient) return makeDecimal(exact, pair->scale);
  }
  return roundedSum(left, right, subtracts, where);
}

/// System.Decimal has shortcuts to a plain zero, which show in the scale of the result.
bool isPlainZeroProduct(UInt128 left, UInt128 right, int scale) {
  constexpr int LeastVanishingScale = 48;
  if ((left | right) <= UINT32_MAX) return scale >= LeastVanishingScale;
  return left == 0 || right == 0;
}

} // namespace

void failTooLarge(Where where) {
  fail(where, {"overflow: the result is too large for a number, which goes up to "
               "79228162514264337593543950335"});
}

extern "C" Decimal motley_decimal_add_general(Decimal left, Decimal right, Where where) {
  return sum(left, right, false, where);
}

extern "C" Decimal motley_decimal_subtract_general(Decimal left, Decimal right, Where where) {
  return sum(left, right, true, where);
}

extern "C" Decimal motley_decimal_multiply_general(Decimal left, Decimal right, Where where) {
  UInt128 first = magnitudeOf(coefficientOf(left));
  UInt128 second = magnitudeOf(coefficientOf(right));
  int scale = scaleOf(left) + scaleOf(right);
  if (isPlainZeroProduct(first, second, scale)) return {};
  bool isNegative = (coefficientOf(left) < 0) != (coefficientOf(right) < 0);
  return fitOrFail({UInt192{first} * UInt192{second}, scale, isNegative}, where);
}

extern "C" Decimal motley_decimal_round_general(Decimal value, I64 places) {
  auto shift = static_cast<int>(MaxScale - places);
  // The product cannot overflow, and dividing it again only moves the point back.
  Decimal product = motley_decimal_multiply_general(value, {1, shift}, Where());
  return makeDecimal(coefficientOf(product), std::max(scaleOf(product) - shift, 0));
}

extern "C" int motley_decimal_compare_general(Decimal left, Decimal right) {
  if (std::optional<Aligned> pair = alignCompact(left, right))
    return int{pair->left > pair->right} - int{pair->left < pair->right};
  Unrounded difference = exactSum(left, right, true);
  if (difference.magnitude == 0) return 0;
  return difference.isNegative ? -1 : 1;
}

} // namespace motley::rt
