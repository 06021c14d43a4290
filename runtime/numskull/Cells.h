// The table of cells, and the call stack: what their inline paths read and fall back on.
#pragma once

#include "runtime/numskull/Answer.h"
#include "runtime/numskull/Plane.h"

#include <array>

namespace motley::rt {

extern "C" {
extern std::array<Plane, Plane::Count> motley_numskull_planes;

// It keeps the caller's registers, so that a loop need not give any up for a call it seldom makes.
[[gnu::pure, clang::preserve_most]] I64AndF64 motley_numskull_load_cell_general(I64 whole,
                                                                                F64 rest);

extern uint32_t* motley_numskull_return_sites;
}

} // namespace motley::rt
