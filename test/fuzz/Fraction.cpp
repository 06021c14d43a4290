#include "Fraction.h"

#include <llvm/ADT/ArrayRef.h>

#include <algorithm>

namespace motley::fuzz {

using llvm::APInt;

APInt powerOfTen(int exponent) {
  APInt power(ExactBits, 1);
  for (; exponent > 0; --exponent) power *= 10;
  return power;
}

Fraction exactValueOf(rt::Decimal value) {
  rt::Int128 coefficient = rt::coefficientOf(value);
  APInt bits(128, {static_cast<uint64_t>(coefficient), static_cast<uint64_t>(coefficient >> 64)});
  return {bits.sext(ExactBits), powerOfTen(rt::scaleOf(value))};
}

std::optional<rt::Decimal> roundToDecimal(const Fraction& value, int scale) {
  APInt divisor = value.denominator.abs();
  for (scale = std::min(scale, rt::MaxScale); scale >= 0; --scale) {
    APInt kept;
    APInt rest;
    APInt::udivrem(value.numerator.abs() * powerOfTen(scale), divisor, kept, rest);
    if (rest.shl(1).ugt(divisor) || (rest.shl(1) == divisor && kept[0])) ++kept;
    if (kept.getActiveBits() > 96) continue;
    rt::Int128 magnitude =
        rt::Int128{kept.extractBitsAsZExtValue(64, 64)} << 64 | kept.extractBitsAsZExtValue(64, 0);
    bool isNegative = value.numerator.isNegative() != value.denominator.isNegative();
    return rt::makeDecimal(isNegative ? -magnitude : magnitude, scale);
  }
  return std::nullopt;
}

bool areIdentical(std::optional<rt::Decimal> left, std::optional<rt::Decimal> right) {
  if (!left || !right) return !left && !right;
  return left->low == right->low && left->high == right->high;
}

} // namespace motley::fuzz
