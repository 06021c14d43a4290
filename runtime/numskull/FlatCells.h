// The flat array, which holds the cells at whole addresses wherever they lie close together.
#pragma once

#include "runtime/numskull/SparseCells.h"

namespace motley::rt {

/// Address space for the whole numbers around zero. A page of it reads as empty, and takes no
/// memory, until it is opened; from then on its slots, not the hash table's, are the cells.
struct FlatCells {
  Slot* origin = nullptr; ///< The slot of address 0.
  int64_t reach = 0;      ///< The addresses run from -reach to just below reach.

  bool covers(int64_t whole) const {
    return static_cast<uint64_t>(whole) + reach < 2 * static_cast<uint64_t>(reach);
  }
};

extern "C" FlatCells motley_flat_cells;

/// If the system has no address space to give, the array covers nothing.
void reserveFlatCells();

// These take an address that the array covers.

bool isPageOpen(int64_t whole);
/// Records that the hash table has gained a slot for this address.
void countSparseCell(int64_t whole);
/// Before a new cell is written: opens its page if that looks worth the memory, and says whether
/// it did. The slots that the hash table has for the page move in.
bool tryToOpenPage(int64_t whole, const SparseCells& sparse);

} // namespace motley::rt
