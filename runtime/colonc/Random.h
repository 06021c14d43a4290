// The state of `rnd`.
#pragma once

#include "runtime/Interface.h"

namespace motley::rt {

extern "C" uint64_t motley_colonc_random_state;

} // namespace motley::rt
