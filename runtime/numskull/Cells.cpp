// Finds any cell: in the flat array if its page is open, and otherwise in the hash table.
#include "runtime/numskull/Cells.h"

#include "runtime/core/Error.h"
#include "runtime/list/Buffer.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdlib>

namespace motley::rt {

uint32_t* motley_return_sites = nullptr;

namespace {

constinit SparseCells sparse;
/// -0 has a slot of its own only as a literal. Otherwise it shares the slot of 0.
constinit Slot minusZeroLiteral;

bool isMinusZero(double address) { return address == 0 && std::signbit(address); }

/// Null if there is no slot yet.
Slot* find(int64_t whole, double address) {
  if (motley_flat_cells.covers(whole) && isPageOpen(whole)) return &motley_flat_cells.origin[whole];
  return sparse.find(address);
}

void addSparse(int64_t whole, double address, Slot slot, Where where) {
  sparse.add(address, slot, where);
  if (motley_flat_cells.covers(whole)) countSparseCell(whole);
}

void addLiteral(double address, int64_t number, Where where) {
  if (isMinusZero(address)) {
    minusZeroLiteral = Slot::forLiteral(number);
    return;
  }
  bool isSmallAndWhole = std::abs(address) <= INT32_MAX && address == std::trunc(address);
  addSparse(isSmallAndWhole ? static_cast<int64_t>(address) : INT64_MIN, address,
            Slot::forLiteral(number), where);
}

} // namespace

extern "C" void motley_start_cells(Text addresses, Where where) {
  reserveFlatCells();
  int64_t number = 0;
  for (std::string_view rest = bytesOf(addresses); !rest.empty(); ++number) {
    std::string_view word = rest.substr(0, rest.find(' '));
    std::array<char, ScratchCapacity> terminated{};
    word.copy(terminated.data(), terminated.size() - 1);
    addLiteral(std::strtod(terminated.data(), nullptr), number, where);
    rest.remove_prefix(std::min(rest.size(), word.size() + 1));
  }
}

extern "C" I64AndF64 motley_cell_load_general(I64 whole, F64 address) {
  const Slot* slot = nullptr;
  if (isMinusZero(address))
    slot = minusZeroLiteral.isLiteral() ? &minusZeroLiteral : find(0, 0);
  else
    slot = find(whole, address);
  if (slot == nullptr || slot->isEmpty()) return {NoLiteral, address};
  return {slot->isLiteral() ? slot->literal() : NoLiteral, slot->value()};
}

extern "C" I64 motley_cell_store_general(I64 whole, F64 address, F64 value, Where where) {
  if (std::isnan(address)) return NoLiteral;
  // If -0 is a literal then so is 0, and compiled code writes both.
  if (isMinusZero(address)) return motley_cell_store_general(0, 0, value, where);

  Slot* slot = find(whole, address);
  if (slot == nullptr && motley_flat_cells.covers(whole) && tryToOpenPage(whole, sparse))
    slot = &motley_flat_cells.origin[whole];
  if (slot == nullptr)
    addSparse(whole, address, Slot::holding(value), where);
  else if (slot->isLiteral())
    return slot->literal();
  else
    *slot = Slot::holding(value);
  return NoLiteral;
}

extern "C" void motley_reserve_return_sites(I64 count, Where where) {
  motley_return_sites = static_cast<uint32_t*>(std::calloc(count, sizeof(uint32_t)));
  if (motley_return_sites == nullptr) failForMemory(where);
}

} // namespace motley::rt
