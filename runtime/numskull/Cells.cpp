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

/// Null if the address is not in an open page. Only as a literal is -0 a cell of its own.
Plane* openPlaneOf(double address) {
  auto [band, whole] = Plane::positionOf(address);
  Plane& plane = motley_numskull_planes[band];
  bool isMinusZero = address == 0 && std::signbit(address);
  return plane.holds(whole, address) && plane.isOpenAt(whole) && !isMinusZero ? &plane : nullptr;
}

I64AndF64 answerFor(Slot slot) {
  if (slot.isLiteral()) return {answer::FirstLiteral + slot.literal(), 0};
  return slot.whole() != INT64_MIN ? I64AndF64{slot.whole(), 0}
                                   : I64AndF64{answer::NotSmall, slot.value()};
}

void add(double address, Slot slot, Where where) {
  auto [band, whole] = Plane::positionOf(address);
  Plane& plane = motley_numskull_planes[band];
  if (!plane.isSettled() && std::abs(address) <= 2 * Plane::MaxReach) plane.settle(address);
  if (plane.holds(whole, address)) {
    if (plane.tryToOpenAt(whole, sparse)) return plane.put(whole, slot);
    plane.countSparseCell(whole);
  }
  sparse.add(address, slot, where);
}

} // namespace

extern "C" void motley_numskull_start_cells(Text addresses, Where where) {
  int64_t number = 0;
  for (double address : readLiterals(addresses, where))
    sparse.add(address, Slot::forLiteral(number++), where);
}

extern "C" I64AndF64 motley_numskull_load_cell_general(I64 whole, F64 rest) {
  double address = addressOf(whole, rest);
  if (std::isnan(address)) return {answer::NoCell, address};
  if (const Plane* plane = openPlaneOf(address))
    return answerFor(plane->get(Plane::positionOf(address).whole));
  const Slot* slot = sparse.find(address);
  return answerFor(slot != nullptr ? *slot : Slot::holding(address));
}

// A script that can write to -0 has both zeros as literals, and compiled code writes both.
extern "C" I64 motley_numskull_store_cell(I64 whole, F64 rest, F64 value, Where where) {
  double address = addressOf(whole, rest);
  if (std::isnan(address)) return 0;
  Slot stored = Slot::holding(value);
  if (Plane* plane = openPlaneOf(address)) {
    int64_t position = Plane::positionOf(address).whole;
    if (Slot old = plane->get(position); old.isLiteral()) return answerFor(old).first;
    plane->put(position, stored);
  } else if (Slot* slot = sparse.find(address)) {
    if (slot->isLiteral()) return answerFor(*slot).first;
    *slot = stored;
  } else {
    add(address, stored, where);
  }
  return 0;
}

extern "C" void motley_numskull_reserve_return_sites(I64 count, Where where) {
  motley_numskull_return_sites = static_cast<uint32_t*>(std::calloc(count, sizeof(uint32_t)));
  if (motley_numskull_return_sites == nullptr) failForMemory(where);
}

} // namespace motley::rt
