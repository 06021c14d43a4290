// What a solved loop needs, and the IR has no operation for.
#include "runtime/Interface.h"

namespace motley::rt {

extern "C" I64 motley_core_quotient(I64 dividend, I64 divisor) {
  if (divisor <= 0) return INT64_MAX;
  return static_cast<I64>(static_cast<uint64_t>(dividend) / static_cast<uint64_t>(divisor));
}

extern "C" I64 motley_core_floor(F64 value) {
  if (!(__builtin_fabs(value) < 0x1p62)) return INT64_MIN;
  auto whole = static_cast<I64>(value);
  return static_cast<F64>(whole) > value ? whole - 1 : whole;
}

} // namespace motley::rt
