// The table of cells, and the call stack: what their inline paths read and fall back on.
#pragma once

#include "runtime/numskull/FlatCells.h"

namespace motley::rt {

/// The answer for a cell that is the table's own.
inline constexpr int64_t NoLiteral = -1;

extern "C" {
I64AndF64 motley_cell_load_general(I64 whole, F64 address);
I64 motley_cell_store_general(I64 whole, F64 address, F64 value, Where where);

extern uint32_t* motley_return_sites;
}

} // namespace motley::rt
