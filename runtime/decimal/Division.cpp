// Division of any decimals, exactly as System.Decimal does it.
#include "runtime/core/Error.h"
#include "runtime/decimal/Rounding.h"

namespace motley::rt {
namespace {

/// Room for a dividend with all the zeros that its quotient calls for.
using UInt256 = unsigned _BitInt(256);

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

/// The quotient with so many more digits, or with one fewer if it would not fit a coefficient.
template <typename Wide>
[[gnu::always_inline]] inline Unrounded quotientOf(UInt128 dividend, UInt128 divisor, int digits) {
  Wide extended = Wide{dividend} * Wide{LongPowersOfTen[digits]};
  if (static_cast<UInt128>(extended >> CoefficientBits) >= divisor)
    extended = Wide{dividend} * Wide{LongPowersOfTen[--digits]};
  if constexpr (std::is_same_v<Wide, UInt192>) {
    auto word = static_cast<uint64_t>(divisor);
    Tail tail = tailOf(divideByWord(extended, word), word);
    return {.magnitude = extended, .scale = digits, .tail = tail};
  } else {
    uint64_t factor = uint64_t{1} << (128 - bitWidth(divisor));
    divisor *= factor;
    extended *= factor;
    auto remainder = static_cast<UInt128>(extended >> 128);
    UInt192 quotient = UInt192{bringDown(remainder, static_cast<uint64_t>(extended >> 64), divisor)}
                       << 64;
    quotient |= bringDown(remainder, static_cast<uint64_t>(extended), divisor);
    return {.magnitude = quotient, .scale = digits, .tail = tailOf(remainder, divisor)};
  }
}

/// The inverse of an odd number modulo 2^128, by Newton's method.
constexpr UInt128 inverseOf(UInt128 odd) {
  UInt128 inverse = odd;
  while (inverse * odd != 1) inverse *= 2 - inverse * odd;
  return inverse;
}

/// Multiplying by the inverse of 5^n gives the quotient if there is an exact one, and otherwise
/// something too large to be it; so no division is needed.
template <int Count>
void dropZeros(UInt128& magnitude, int& spare) {
  constexpr UInt128 Fives = PowersOfTen[Count] >> Count;
  constexpr UInt128 Inverse = inverseOf(Fives);
  if (spare < Count || magnitude % (UInt128{1} << Count) != 0) return;
  UInt128 quotient = (magnitude >> Count) * Inverse;
  if (quotient > ~UInt128{0} / Fives) return;
  magnitude = quotient;
  spare -= Count;
}

[[gnu::always_inline]] inline Decimal withoutTrailingZeros(Decimal value, int leastScale = 0) {
  UInt128 magnitude = magnitudeOf(coefficientOf(value));
  // 2^64 leaves 1 when divided by 5, so the two words can be tested apart.
  uint64_t fifths = static_cast<uint64_t>(magnitude) % 5 + static_cast<uint64_t>(magnitude >> 64);
  if ((fifths % 5 | static_cast<uint64_t>(magnitude) % 2) != 0) return value;
  int spare = scaleOf(value) - leastScale;
  dropZeros<16>(magnitude, spare);
  dropZeros<8>(magnitude, spare);
  dropZeros<4>(magnitude, spare);
  dropZeros<2>(magnitude, spare);
  dropZeros<1>(magnitude, spare);
  auto coefficient = static_cast<Int128>(magnitude);
  return makeDecimal(coefficientOf(value) < 0 ? -coefficient : coefficient, leastScale + spare);
}

} // namespace

extern "C" Decimal motley_decimal_divide_general(Decimal left, Decimal right, Where where) {
  UInt128 dividend = magnitudeOf(coefficientOf(left));
  UInt128 divisor = magnitudeOf(coefficientOf(right));
  if (divisor == 0) fail(where, {"division by zero"});
  int scale = scaleOf(left) - scaleOf(right);
  if (dividend == 0) return {0, std::max(scale, 0)};
  // The widths tell how many digits can fit, at worst one too many, so one division gives them all.
  int digits = std::min(digitsIn(CoefficientBits + 1 + bitWidth(divisor) - bitWidth(dividend)),
                        MaxScale - scale);
  Unrounded quotient = divisor <= UINT64_MAX ? quotientOf<UInt192>(dividend, divisor, digits)
                                             : quotientOf<UInt256>(dividend, divisor, digits);
  quotient.scale += scale;
  quotient.isNegative = (coefficientOf(left) < 0) != (coefficientOf(right) < 0);
  return withoutTrailingZeros(fitOrFail(quotient, where),
                              quotient.tail == Tail::None ? std::max(scale, 0) : 0);
}

extern "C" I64 motley_decimal_to_integer(Decimal value) {
  Decimal whole = withoutTrailingZeros(value);
  return whole.high == 0 ? whole.low : INT64_MIN;
}

extern "C" I64 motley_decimal_floor(Decimal value) {
  auto unit = static_cast<Int128>(PowersOfTen[scaleOf(value)]);
  Int128 floor = coefficientOf(value) / unit;
  if (floor * unit > coefficientOf(value)) --floor;
  return floor == static_cast<I64>(floor) ? static_cast<I64>(floor) : INT64_MIN;
}

} // namespace motley::rt
