// The table of cells, and the call stack: what their inline paths read and fall back on.
#pragma once

#include "runtime/numskull/Plane.h"

#include <array>

namespace motley::rt {

/// The answer for a cell that is the table's own.
inline constexpr int64_t NoLiteral = -1;

extern "C" {
extern std::array<Plane, Plane::Count> motley_numskull_planes;

// They keep the caller's registers, so that a loop need not give any up for a call it seldom makes.
[[gnu::pure, clang::preserve_most]] I64AndF64 motley_numskull_load_cell_general(I64 whole,
                                                                                F64 rest);
[[clang::preserve_most]] I64 motley_numskull_store_cell_general(I64 whole, F64 rest, F64 value,
                                                                Where where);

extern uint32_t* motley_numskull_return_sites;
}

} // namespace motley::rt
