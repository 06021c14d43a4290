// These are never inlined, so that LLVM cannot fold them to other values than the C library's.
#include "runtime/Interface.h"

#include <cmath>

namespace motley::rt {

extern "C" F32 motley_expressive_real_power(F32 base, F32 exponent) {
  return std::pow(base, exponent);
}

extern "C" F32 motley_expressive_logarithm(F32 value, F32 base) {
  return std::log(value) / std::log(base);
}

} // namespace motley::rt
