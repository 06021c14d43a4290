// Division and rounding, written so that a constant divisor leaves little behind and so that the
// baseline CPU needs no call to libm.
#include "runtime/Interface.h"
#include "runtime/expressive/Either.h"

namespace motley::rt {

extern "C" I64 motley_expressive_quotient(I64 dividend, I64 divisor) {
  if (divisor < 0) [[unlikely]]
    return dividend / divisor - (dividend % divisor > 0 ? 1 : 0);
  // Below zero, rounding down is the complement of the complement's quotient.
  I64 sign = dividend >> 63;
  return sign ^ static_cast<I64>(static_cast<uint64_t>(dividend ^ sign) / divisor);
}

extern "C" I64 motley_expressive_remainder(I64 dividend, I64 divisor) {
  if (divisor < 0) [[unlikely]] {
    I64 remainder = divisor == -1 ? 0 : dividend % divisor; // The least number over -1 would trap.
    return remainder > 0 ? remainder + divisor : remainder;
  }
  I64 remainder = dividend % divisor;
  return remainder < 0 ? remainder + divisor : remainder;
}

extern "C" I64 motley_expressive_truncate(F32 value) { return static_cast<I64>(value); }

extern "C" I64 motley_expressive_floor(F32 value) {
  auto whole = static_cast<I64>(value);
  return whole - (value < static_cast<F32>(whole) ? 1 : 0);
}

extern "C" I64 motley_expressive_ceiling(F32 value) {
  auto whole = static_cast<I64>(value);
  return whole + (value > static_cast<F32>(whole) ? 1 : 0);
}

extern "C" I64 motley_expressive_round(F32 value) {
  // From here on every float is whole, so adding it makes the hardware round, halves to even.
  constexpr F32 FirstWithoutFraction = 0x1p23F;
  if (__builtin_fabsf(value) >= FirstWithoutFraction) return static_cast<I64>(value);
  F32 shift = __builtin_copysignf(FirstWithoutFraction, value);
  return static_cast<I64>(value + shift - shift);
}

extern "C" F32 motley_expressive_square_root(F32 value) {
  return __builtin_elementwise_sqrt(value);
}

extern "C" F32 motley_expressive_magnitude(F32 value) { return __builtin_fabsf(value); }

extern "C" I64 motley_expressive_power(I64 base, I64 exponent) {
  I64 result = 1;
  while (true) {
    if (exponent % 2 != 0 && __builtin_mul_overflow(result, base, &result)) return 0;
    exponent /= 2;
    if (exponent == 0) return result;
    if (__builtin_mul_overflow(base, base, &base)) return 0;
  }
}

extern "C" I64 motley_expressive_either_of_real(F32 real) { return either::fromReal(real); }

extern "C" F32 motley_expressive_real_of_either(I64 number) { return either::toReal(number); }

} // namespace motley::rt
