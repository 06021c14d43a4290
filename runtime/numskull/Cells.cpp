// Finds any cell: in its plane if the page there is open, and otherwise in the hash table.
#include "runtime/numskull/Cells.h"

#include "runtime/core/Error.h"
#include "runtime/numskull/Literals.h"

#include <cmath>
#include <cstdlib>

namespace motley::rt {

constinit std::array<Plane, Plane::Count> motley_numskull_planes;
uint32_t* motley_numskull_return_sites = nullptr;

namespace {

constinit SparseCells sparse;

/// Adding a whole part of 0 would lose the sign of -0.
double addressOf(int64_t whole, double rest) {
  return whole == 0 ? rest : static_cast<double>(whole) + rest;
}

/// Null if there is no slot yet.
Slot* find(double address) {
  auto [band, whole] = Plane::positionOf(address);
  const Plane& plane = motley_numskull_planes[band];
  if (plane.holds(whole, address) && plane.isOpenAt(whole)) return &plane.at(whole);
  // -0 shares the slot of 0.
  return sparse.find(address == 0 ? 0 : address);
}

void add(double address, Slot slot, Where where) {
  auto [band, whole] = Plane::positionOf(address);
  Plane& plane = motley_numskull_planes[band];
  if (!plane.isSettled() && std::abs(address) <= 2 * Plane::MaxReach) plane.settle(address);
  if (plane.holds(whole, address)) {
    if (plane.tryToOpenAt(whole, sparse)) {
      plane.at(whole) = slot;
      return;
    }
    plane.countSparseCell(whole);
  }
  sparse.add(address == 0 ? 0 : address, slot, where);
}

} // namespace

extern "C" void motley_numskull_start_cells(Text addresses, Where where) {
  int64_t number = 0;
  for (double address : readLiterals(addresses, where))
    sparse.add(address, Slot::forLiteral(number++), where);
}

extern "C" I64AndF64 motley_numskull_load_cell_general(I64 whole, F64 rest) {
  double address = addressOf(whole, rest);
  // Only as a literal does -0 have a slot of its own.
  const Slot* slot = address == 0 && std::signbit(address) ? sparse.find(address) : nullptr;
  if (slot == nullptr) slot = find(address);
  if (slot == nullptr || slot->isEmpty()) return {NoLiteral, address};
  return {slot->isLiteral() ? slot->literal() : NoLiteral, slot->value()};
}

// If -0 is a literal then so is 0, and compiled code writes both.
extern "C" I64 motley_numskull_store_cell_general(I64 whole, F64 rest, F64 value, Where where) {
  double address = addressOf(whole, rest);
  if (std::isnan(address)) return NoLiteral;
  Slot* slot = find(address);
  if (slot == nullptr)
    add(address, Slot::holding(value), where);
  else if (slot->isLiteral())
    return slot->literal();
  else
    *slot = Slot::holding(value);
  return NoLiteral;
}

extern "C" void motley_numskull_reserve_return_sites(I64 count, Where where) {
  motley_numskull_return_sites = static_cast<uint32_t*>(std::calloc(count, sizeof(uint32_t)));
  if (motley_numskull_return_sites == nullptr) failForMemory(where);
}

} // namespace motley::rt
