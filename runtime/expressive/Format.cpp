// Floats as both dialects print them, and what only EPL has.
#include "runtime/Interface.h"
#include "runtime/expressive/Either.h"
#include "runtime/io/Digits.h"
#include "runtime/io/Utf8.h"

#include <algorithm>
#include <bit>
#include <cmath>

namespace motley::rt {
namespace {

constexpr int FractionBits = 23;
constexpr int LeastExponent = -149;
/// The powers of ten of the first digit for which a float is written without an exponent.
constexpr int LeastPlainPower = -1;
constexpr int GreatestPlainPower = 6;

/// A positive float and its distances to the midpoints on either side, as exact fractions.
struct Interval {
  using Wide =
      unsigned _BitInt(192); // The denominator reaches 2^151, and is then multiplied by 10.
  Wide value;
  Wide below;
  Wide above;
  Wide denominator;

  void timesTen() {
    value *= 10;
    below *= 10;
    above *= 10;
  }
};

Interval intervalAround(float magnitude) {
  auto bits = std::bit_cast<uint32_t>(magnitude);
  uint32_t fraction = bits % (1U << FractionBits);
  auto field = static_cast<int>(bits >> FractionBits);
  uint32_t significand = field == 0 ? fraction : fraction + (1U << FractionBits);
  int exponent = LeastExponent + std::max(field - 1, 0);
  // In quarters of the last place: just below a power of two, floats are twice as dense.
  Interval::Wide quarter = Interval::Wide{1} << std::max(exponent, 0);
  return {.value = quarter * 4 * significand,
          .below = fraction == 0 && field > 1 ? quarter : quarter * 2,
          .above = quarter * 2,
          .denominator = Interval::Wide{4} << std::max(-exponent, 0)};
}

/// Steele and White's digit generation. std::to_chars will not do: it accepts a midpoint itself
/// and breaks ties towards even, while here midpoints are excluded and a tie goes up.
Digits digitsBetweenMidpoints(float magnitude) {
  Interval rest = intervalAround(magnitude);
  Digits digits{};
  for (; rest.value + rest.above > rest.denominator * 10; ++digits.exponent) rest.denominator *= 10;
  for (; rest.value + rest.above <= rest.denominator; --digits.exponent) rest.timesTen();
  for (bool isLast = false; !isLast; rest.timesTen()) {
    char digit = '0';
    for (; rest.value >= rest.denominator; ++digit) rest.value -= rest.denominator;
    bool mayRoundDown = rest.value < rest.below;
    bool mayRoundUp = rest.value + rest.above > rest.denominator;
    if (mayRoundUp && (!mayRoundDown || rest.value * 2 >= rest.denominator)) ++digit;
    digits.storage[digits.count++] = digit;
    isLast = mayRoundDown || mayRoundUp;
  }
  return digits;
}

/// A digit always follows the point.
char* writeWithFraction(char* out, const Digits& digits) {
  out = writePositional(out, digits);
  return digits.count <= digits.exponent + 1 ? writeText(out, ".0") : out;
}

char* writeMagnitude(char* out, float value) {
  if (value == 0) return writeText(out, "0.0");
  Digits digits = digitsBetweenMidpoints(value);
  int power = digits.exponent;
  if (power >= LeastPlainPower && power <= GreatestPlainPower)
    return writeWithFraction(out, digits);
  digits.exponent = 0;
  out = writeText(writeWithFraction(out, digits), "e");
  return out + motley_io_format_integer(out, power);
}

} // namespace

extern "C" I64 motley_expressive_format_float(Scratch out, F32 value) {
  return writeFloat(out, value, writeMagnitude) - out;
}

extern "C" I64 motley_expressive_format_either(Scratch out, I64 number) {
  return either::isReal(number) ? motley_expressive_format_float(out, either::toReal(number))
                                : motley_io_format_integer(out, number);
}

extern "C" I64 motley_expressive_format_truth(Scratch out, Bool value) {
  return writeText(out, value ? "true" : "false") - out;
}

} // namespace motley::rt
