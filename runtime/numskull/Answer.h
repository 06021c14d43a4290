// What the table of cells says about a cell, as compiled code reads it.
#pragma once

#include <cstdint>

namespace motley::rt::answer {

// An answer below these is the cell's value itself, so whole numbers need never be floats.

/// The cell holds a number that is not whole, or does not fit 32 bits.
inline constexpr int64_t NotSmall = int64_t{1} << 31;
/// The cell is not the table's. Literal cell n gives this plus n.
inline constexpr int64_t FirstLiteral = NotSmall + 1;
/// The address is a NaN, where nothing can be stored.
inline constexpr int64_t NoCell = INT64_MAX;

} // namespace motley::rt::answer
