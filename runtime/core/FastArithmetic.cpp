// What the passes need of whole numbers, and the IR has no operation for.
#include "runtime/Interface.h"

namespace motley::rt {

extern "C" I64 motley_core_quotient(I64 dividend, I64 divisor) {
  if (divisor <= 0) return INT64_MAX;
  auto unit = static_cast<uint64_t>(divisor);
  return static_cast<I64>(((static_cast<uint64_t>(dividend) + unit) / unit) - 1);
}

extern "C" I64 motley_core_exact_quotient(I64 dividend, I64 divisor) {
  return divisor > 0 && dividend % divisor == 0 ? dividend / divisor : INT64_MIN;
}

extern "C" I64 motley_core_floor(F64 value) {
  if (!(__builtin_fabs(value) < 0x1p62)) return INT64_MIN;
  auto whole = static_cast<I64>(value);
  return static_cast<F64>(whole) > value ? whole - 1 : whole;
}

} // namespace motley::rt
