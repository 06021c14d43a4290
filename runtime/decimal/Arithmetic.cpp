// The four operations and comparison on any decimals, exactly as System.Decimal does them.
#include "runtime/core/Error.h"
#include "runtime/decimal/Rounding.h"

namespace motley::rt {
namespace {

[[noreturn, gnu::cold]] void failTooLarge(Where where) {
  fail(where, {"overflow: the result is too large for a number, which goes up to "
               "79228162514264337593543950335"});
}

[[gnu::always_inline]] inline Decimal fitOrFail(const Unrounded& value, Where where) {
  std::optional<Decimal> result = fit(value);
  if (!result) failTooLarge(where);
  return *result;
}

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

/// For each count of digits, the largest coefficient that can take so many more.
constexpr auto LargestToExtend = [] {
  std::array<UInt128, DigitsPerWord + 1> largest{};
  for (size_t digits = 0; digits < largest.size(); ++digits)
    largest[digits] = MaxCoefficient / PowersOfTen[digits];
  return largest;
}();

/// Long division that brings down as many digits at a time as 128 bits allow.
class Quotient {
public:
  Quotient(Decimal dividend, Decimal divisor)
      : divisor_(magnitudeOf(coefficientOf(divisor))), scale_(scaleOf(dividend) - scaleOf(divisor)),
        isNegative_((coefficientOf(dividend) < 0) != (coefficientOf(divisor) < 0)) {
    bringDown(magnitudeOf(coefficientOf(dividend)));
  }

  int scale() const { return scale_; }
  bool isExact() const { return remainder_ == 0; }
  Unrounded value() const { return {digits_, scale_, isNegative_, tailOf(remainder_, divisor_)}; }

  /// Adds digits, up to a scale at most. Gives false if the coefficient has room for none.
  bool extendTowards(int scale) {
    int count = std::min({scale - scale_, digitsIn(128 - bitWidth(divisor_)), DigitsPerWord,
                          digitsIn(CoefficientBits - bitWidth(digits_)) + 1});
    if (digits_ > LargestToExtend[std::max(count, 0)]) --count;
    if (count <= 0) return false;
    auto factor = static_cast<uint64_t>(PowersOfTen[count]);
    digits_ *= factor;
    scale_ += count;
    bringDown(remainder_ * factor);
    return true;
  }

private:
  void bringDown(UInt128 dividend) {
    UInt128 more = (dividend | divisor_) <= UINT64_MAX
                       ? static_cast<uint64_t>(dividend) / static_cast<uint64_t>(divisor_)
                       : dividend / divisor_;
    digits_ += more;
    remainder_ = dividend - more * divisor_;
  }

  UInt128 divisor_;
  UInt128 digits_ = 0;
  UInt128 remainder_ = 0;
  int scale_;
  bool isNegative_;
};

/// The inverse of an odd number modulo 2^128, by Newton's method.
constexpr UInt128 inverseOf(UInt128 odd) {
  UInt128 inverse = odd;
  while (inverse * odd != 1) inverse *= 2 - inverse * odd;
  return inverse;
}

/// Multiplying by the inverse of 5^n gives the quotient if there is an exact one, and otherwise
/// something too large to be it; so no division is needed.
template <int Count>
void dropZeros(UInt128& magnitude, int& scale) {
  constexpr UInt128 Fives = PowersOfTen[Count] >> Count;
  constexpr UInt128 Inverse = inverseOf(Fives);
  if (scale < Count || magnitude % (UInt128{1} << Count) != 0) return;
  UInt128 quotient = (magnitude >> Count) * Inverse;
  if (quotient > ~UInt128{0} / Fives) return;
  magnitude = quotient;
  scale -= Count;
}

Decimal withoutTrailingZeros(Decimal value) {
  if (value.low % 2 != 0) return value;
  UInt128 magnitude = magnitudeOf(coefficientOf(value));
  int scale = scaleOf(value);
  dropZeros<16>(magnitude, scale);
  dropZeros<8>(magnitude, scale);
  dropZeros<4>(magnitude, scale);
  dropZeros<2>(magnitude, scale);
  dropZeros<1>(magnitude, scale);
  auto coefficient = static_cast<Int128>(magnitude);
  return makeDecimal(coefficientOf(value) < 0 ? -coefficient : coefficient, scale);
}

[[gnu::noinline]] Decimal roundedQuotient(Decimal left, Decimal right, Where where) {
  if (coefficientOf(right) == 0) fail(where, {"division by zero"});
  Quotient quotient(left, right);
  while (quotient.scale() < 0)
    if (!quotient.extendTowards(0)) failTooLarge(where);
  if (quotient.isExact()) return fitOrFail(quotient.value(), where);
  while (!quotient.isExact() && quotient.extendTowards(MaxScale)) {
  }
  return withoutTrailingZeros(fitOrFail(quotient.value(), where));
}

} // namespace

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

extern "C" Decimal motley_decimal_divide(Decimal left, Decimal right, Where where) {
  if (isCompact(left) && isCompact(right) && left.high >= right.high && right.low > 0 &&
      left.low % right.low == 0)
    return {left.low / right.low, left.high - right.high};
  return roundedQuotient(left, right, where);
}

extern "C" int motley_decimal_compare_general(Decimal left, Decimal right) {
  if (std::optional<Aligned> pair = alignCompact(left, right))
    return int{pair->left > pair->right} - int{pair->left < pair->right};
  Unrounded difference = exactSum(left, right, true);
  if (difference.magnitude == 0) return 0;
  return difference.isNegative ? -1 : 1;
}

extern "C" I64 motley_decimal_to_integer(Decimal value) {
  Decimal whole = withoutTrailingZeros(value);
  return whole.high == 0 ? whole.low : INT64_MIN;
}

} // namespace motley::rt
