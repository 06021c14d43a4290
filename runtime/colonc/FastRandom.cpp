// The numbers of `rnd`: SplitMix64, by Steele, Lea and Flood, for which any seed is a good one.
#include "runtime/colonc/Random.h"

namespace motley::rt {

extern "C" F32 motley_colonc_random() {
  uint64_t bits = motley_colonc_random_state += 0x9E37'79B9'7F4A'7C15;
  bits = (bits ^ bits >> 30) * 0xBF58'476D'1CE4'E5B9;
  bits = (bits ^ bits >> 27) * 0x94D0'49BB'1331'11EB;
  bits ^= bits >> 31;
  // A float holds 24 bits exactly, so no rounding can reach 1.
  return static_cast<float>(bits >> 40) * 0x1p-24F;
}

} // namespace motley::rt
