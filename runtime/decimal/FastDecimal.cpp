// Decimal arithmetic where one machine word will do.
#include "runtime/decimal/Decimal.h"

#include <algorithm>
#include <array>

namespace motley::rt {

/// Brings two numbers to one scale, if a word still holds each. Their values stay as they are.
[[gnu::always_inline]] static inline bool align(Decimal& left, Decimal& right) {
  static constexpr std::array<int64_t, 8> Factors{1,      10,      100,       1000,
                                                  10'000, 100'000, 1'000'000, 10'000'000};
  if (left.high == right.high) [[likely]]
    return isCompact(left);
  if (static_cast<uint64_t>(left.high | right.high) >= Factors.size()) return false;
  int64_t scale = std::max(left.high, right.high);
  int64_t first = 0;
  int64_t second = 0;
  if (__builtin_mul_overflow(left.low, Factors[scale - left.high], &first) ||
      __builtin_mul_overflow(right.low, Factors[scale - right.high], &second))
    return false;
  left = {first, scale};
  right = {second, scale};
  return true;
}

extern "C" Decimal motley_decimal_add(Decimal left, Decimal right, Where where) {
  int64_t sum = 0;
  if (align(left, right) && !__builtin_add_overflow(left.low, right.low, &sum)) [[likely]]
    return {sum, left.high};
  return motley_decimal_add_general(left, right, where);
}

extern "C" Decimal motley_decimal_subtract(Decimal left, Decimal right, Where where) {
  int64_t rest = 0;
  if (align(left, right) && !__builtin_sub_overflow(left.low, right.low, &rest)) [[likely]]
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
  // A divisor with more digits after the point lends them to the dividend: 7 / 0.5 is 7.0 / 0.5.
  if (left.high < right.high) align(left, right);
  int64_t scale = left.high - right.high;
  int64_t hundredths = 0;
  // A term such as 1 / n is spared two divisions that would only show that it goes on.
  uint64_t size = left.low < 0 ? ~left.low : left.low - 1;
  bool isTiny = size < static_cast<uint64_t>(right.low) / 128;
  if (isCompact(left) && isCompact(right) && right.low > 0 && scale >= 0 && !isTiny) {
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
  if (align(left, right)) [[likely]]
    return left.low < right.low;
  return motley_decimal_compare_general(left, right) < 0;
}

extern "C" Bool motley_decimal_equal(Decimal left, Decimal right) {
  if (left.high == right.high || align(left, right)) [[likely]]
    return left.low == right.low;
  return motley_decimal_compare_general(left, right) == 0;
}

} // namespace motley::rt
