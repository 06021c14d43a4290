// Division of any decimals, exactly as System.Decimal does it.
#include "runtime/core/Error.h"
#include "runtime/decimal/Rounding.h"

namespace motley::rt {
namespace {

/// A dividend gains the most zeros when its scale is 0 and the divisor's is the largest.
constexpr auto LongPowersOfTen = [] {
  std::array<UInt192, 2 * MaxScale + 1> powers{1};
  for (size_t digits = 1; digits < powers.size(); ++digits)
    powers[digits] = powers[digits - 1] * 10;
  return powers;
}();

/// One step of long division by two words whose top bit is set. The upper words alone give a guess
/// that is at most two too large (Knuth's algorithm D).
uint64_t bringDown(UInt128& remainder, uint64_t word, UInt128 divisor) {
  auto upper = static_cast<uint64_t>(remainder >> 64);
  auto leading = static_cast<uint64_t>(divisor >> 64);
  uint64_t guess =
      upper < leading ? divideWords(upper, static_cast<uint64_t>(remainder), leading) : UINT64_MAX;
  UInt192 dividend = UInt192{remainder} << 64 | word;
  UInt192 product = UInt192{guess} * UInt192{divisor};
  for (; product > dividend; --guess) product -= divisor;
  remainder = static_cast<UInt128>(dividend - product);
  return guess;
}

struct Quotient {
  UInt128 rounded;
  bool isExact;
};

// In both of these the quotient must fit two words.
[[gnu::always_inline]] inline Quotient quotientOf(UInt192 dividend, uint64_t divisor) {
  auto remainder = static_cast<uint64_t>(dividend >> 128);
  UInt128 quotient = divideWords(remainder, static_cast<uint64_t>(dividend >> 64), divisor);
  quotient = quotient << 64 | divideWords(remainder, static_cast<uint64_t>(dividend), divisor);
  return {rounded(quotient, remainder, divisor), remainder == 0};
}

[[gnu::always_inline]] inline Quotient quotientOf(UInt256 dividend, UInt128 divisor) {
  int shift = 128 - bitWidth(divisor);
  uint64_t factor = uint64_t{1} << shift;
  dividend *= factor;
  auto remainder = static_cast<UInt128>(dividend >> 128);
  UInt128 quotient = bringDown(remainder, static_cast<uint64_t>(dividend >> 64), divisor * factor);
  quotient =
      quotient << 64 | bringDown(remainder, static_cast<uint64_t>(dividend), divisor * factor);
  return {rounded(quotient, remainder >> shift, divisor), remainder == 0};
}

/// The inverse of an odd number modulo 2^128, by Newton's method.
constexpr UInt128 inverseOf(UInt128 odd) {
  UInt128 inverse = odd;
  while (inverse * odd != 1) inverse *= 2 - inverse * odd;
  return inverse;
}

/// A coefficient over 10^Count, if that is exact, and otherwise something too large to be one.
/// Multiplying by the inverse of 5^Count does that for the fives, and rotating for the twos.
template <int Count>
UInt128 exactlyOver(UInt128 magnitude) {
  constexpr UInt128 Inverse = inverseOf(PowersOfTen[Count] >> Count);
  UInt128 product = magnitude * Inverse;
  return product >> Count | product << (128 - Count);
}

template <int Count>
void dropZeros(UInt128& magnitude, int& spare) {
  UInt128 quotient = exactlyOver<Count>(magnitude);
  if (spare < Count || quotient > ~UInt128{0} / PowersOfTen[Count]) return;
  magnitude = quotient;
  spare -= Count;
}

[[gnu::noinline]] Decimal dropAllZeros(UInt128 magnitude, int scale, bool isNegative,
                                       int leastScale) {
  int spare = scale - leastScale;
  dropZeros<16>(magnitude, spare);
  dropZeros<8>(magnitude, spare);
  dropZeros<4>(magnitude, spare);
  dropZeros<2>(magnitude, spare);
  dropZeros<1>(magnitude, spare);
  return withSign(magnitude, leastScale + spare, isNegative);
}

bool endsInZero(UInt128 magnitude) {
  // 2^64 leaves 1 when divided by 5, so the two words can be added, and so can their carry.
  auto lower = static_cast<uint64_t>(magnitude);
  uint64_t folded = lower + static_cast<uint64_t>(magnitude >> 64);
  folded += folded < lower ? 1 : 0;
  // Exactly over 5, as above; and all ones if it is odd.
  constexpr auto Inverse = static_cast<uint64_t>(inverseOf(5));
  return (folded * Inverse | -(lower % 2)) <= UINT64_MAX / 5;
}

/// A quotient that was rounded seldom ends in a zero, and more seldom in two.
[[gnu::always_inline]] inline Decimal withoutZeros(UInt128 magnitude, int scale, bool isNegative,
                                                   int leastScale) {
  if (endsInZero(magnitude) && scale > leastScale) {
    magnitude = exactlyOver<1>(magnitude);
    --scale;
    if (endsInZero(magnitude)) return dropAllZeros(magnitude, scale, isNegative, leastScale);
  }
  return withSign(magnitude, scale, isNegative);
}

/// `Extended` has room for a dividend whose quotient by such a divisor fits two words.
template <typename Extended, typename Divisor>
[[gnu::always_inline]] inline Decimal divide(UInt128 dividend, Divisor divisor, int scale,
                                             bool isNegative, Where where) {
  if (dividend == 0) return {0, std::max(scale, 0)};
  int digits = MaxScale - scale;
  // The widths tell how many digits can fit, at worst one too many. They are slow to find, and a
  // dividend that is no larger than its divisor, or gains no digit, has no need of them.
  if (digits > MaxScale || (dividend > divisor && digits > 0))
    digits =
        std::min(digits, digitsIn(CoefficientBits + 1 + bitWidth(divisor) - bitWidth(dividend)));
  for (; scale + digits >= 0; --digits) {
    Extended extended = Extended{dividend} * Extended{LongPowersOfTen[digits]};
    if (static_cast<UInt128>(extended >> CoefficientBits) >= divisor) continue;
    auto [quotient, isExact] = quotientOf(extended, divisor);
    if (quotient > MaxCoefficient) continue;
    return withoutZeros(quotient, scale + digits, isNegative, isExact ? std::max(scale, 0) : 0);
  }
  failTooLarge(where);
}

[[gnu::noinline]] Decimal divideByAny(Decimal left, Decimal right, Where where) {
  UInt128 divisor = magnitudeOf(coefficientOf(right));
  if (divisor == 0) fail(where, {"division by zero"});
  UInt128 dividend = magnitudeOf(coefficientOf(left));
  int scale = scaleOf(left) - scaleOf(right);
  bool isNegative = (coefficientOf(left) < 0) != (coefficientOf(right) < 0);
  if (divisor > UINT64_MAX) return divide<UInt256>(dividend, divisor, scale, isNegative, where);
  return divide<UInt192>(dividend, static_cast<uint64_t>(divisor), scale, isNegative, where);
}

/// The divisor is compact and positive.
[[gnu::noinline]] Decimal divideByWord(Decimal left, Decimal right, Where where) {
  auto divisor = static_cast<uint64_t>(right.low);
  int scale = scaleOf(left) - scaleOf(right);
  Int128 dividend = coefficientOf(left);
  // The same, but here the compiler knows that the dividend is one word.
  if (isCompact(left)) {
    auto word = static_cast<uint64_t>(left.low);
    return divide<UInt192>(left.low < 0 ? -word : word, divisor, scale, left.low < 0, where);
  }
  return divide<UInt192>(magnitudeOf(dividend), divisor, scale, dividend < 0, where);
}

} // namespace

extern "C" Decimal motley_decimal_divide_general(Decimal left, Decimal right, Where where) {
  if (!isCompact(right) || right.low <= 0) return divideByAny(left, right, where);
  auto divisor = static_cast<uint64_t>(right.low);
  auto word = static_cast<uint64_t>(left.low);
  uint64_t dividend = left.low < 0 ? -word : word;
  if (left.high != right.high || dividend > std::min<uint64_t>(divisor, UINT32_MAX))
    return divideByWord(left, right, where);
  // A proper fraction has room for all 28 digits, and two words hold its dividend.
  UInt128 quotient = quotientOf(UInt192{dividend * PowersOfTen[MaxScale]}, divisor).rounded;
  return withoutZeros(quotient, MaxScale, left.low < 0, 0);
}

extern "C" Decimal motley_decimal_floor_quotient_general(Decimal left, Decimal right, Where where) {
  Decimal nearest = motley_decimal_round_quotient(left, right, 0, where);
  bool isAbove = motley_decimal_compare_quotient(left, right, nearest, where) < 0;
  return isAbove ? motley_decimal_subtract(nearest, {1, 0}, where) : nearest;
}

extern "C" I64 motley_decimal_to_integer(Decimal value) {
  Int128 coefficient = coefficientOf(value);
  if (value.high != 0)
    value = dropAllZeros(magnitudeOf(coefficient), scaleOf(value), coefficient < 0, 0);
  return value.high == 0 ? value.low : INT64_MIN;
}

extern "C" I64 motley_decimal_floor(Decimal value) {
  auto unit = static_cast<Int128>(PowersOfTen[scaleOf(value)]);
  Int128 floor = coefficientOf(value) / unit;
  if (floor * unit > coefficientOf(value)) --floor;
  return floor == static_cast<I64>(floor) ? static_cast<I64>(floor) : INT64_MIN;
}

} // namespace motley::rt
