// Decimal arithmetic where one machine instruction will do.
#include "runtime/decimal/Decimal.h"

namespace motley::rt {

static bool areAligned(Decimal left, Decimal right) {
  return left.high == right.high && isCompact(left);
}

extern "C" Decimal motley_decimal_add(Decimal left, Decimal right, Where where) {
  int64_t sum = 0;
  if (areAligned(left, right) && !__builtin_add_overflow(left.low, right.low, &sum)) [[likely]]
    return {sum, left.high};
  return motley_decimal_add_general(left, right, where);
}

extern "C" Decimal motley_decimal_subtract(Decimal left, Decimal right, Where where) {
  int64_t rest = 0;
  if (areAligned(left, right) && !__builtin_sub_overflow(left.low, right.low, &rest)) [[likely]]
    return {rest, left.high};
  return motley_decimal_subtract_general(left, right, where);
}

extern "C" Decimal motley_decimal_multiply(Decimal left, Decimal right, Where where) {
  Decimal product{0, left.high + right.high};
  // A product of zero may lose its scale, which the general code knows about.
  if (isCompact(left) && isCompact(right) && isCompact(product) &&
      !__builtin_mul_overflow(left.low, right.low, &product.low) &&
      (product.low != 0 || product.high == 0)) [[likely]]
    return product;
  return motley_decimal_multiply_general(left, right, where);
}

// Most quotients that end at all end within two more digits: halves, quarters, per cents.
extern "C" Decimal motley_decimal_divide(Decimal left, Decimal right, Where where) {
  int64_t scale = left.high - right.high;
  int64_t hundredths = 0;
  if (isCompact(left) && isCompact(right) && right.low > 0 && scale >= 0) {
    if (left.low % right.low == 0) return {left.low / right.low, scale};
    if (scale + 2 <= MaxScale && !__builtin_mul_overflow(left.low, 100, &hundredths) &&
        hundredths % right.low == 0) {
      hundredths /= right.low;
      return hundredths % 10 == 0 ? Decimal{hundredths / 10, scale + 1}
                                  : Decimal{hundredths, scale + 2};
    }
  }
  return motley_decimal_divide_general(left, right, where);
}

extern "C" Bool motley_decimal_less(Decimal left, Decimal right) {
  // Beside a plain zero the scale does not matter.
  bool hasZero = (left.low | left.high) == 0 || (right.low | right.high) == 0;
  if (areAligned(left, right) || (hasZero && isCompact(left) && isCompact(right))) [[likely]]
    return left.low < right.low;
  return motley_decimal_compare_general(left, right) < 0;
}

extern "C" Bool motley_decimal_equal(Decimal left, Decimal right) {
  if (left.high == right.high) [[likely]]
    return left.low == right.low;
  return motley_decimal_compare_general(left, right) == 0;
}

} // namespace motley::rt
