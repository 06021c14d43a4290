// Finds any cell: in its plane if the page there is open, and otherwise in the hash table.
#include "runtime/numskull/Cells.h"

#include "runtime/core/Error.h"
#include "runtime/list/Buffer.h"

#include <algorithm>
#include <cmath>
#include <cstdlib>

namespace motley::rt {

constinit std::array<Plane, Plane::Count> motley_planes;
uint32_t* motley_return_sites = nullptr;

namespace {

constinit SparseCells sparse;

/// Where an address belongs, if any plane can hold it.
struct Place {
  Plane* plane = nullptr;
  int64_t whole = 0;

  bool isCovered() const { return plane != nullptr && plane->covers(whole); }
};

Place placeOf(double address) {
  constexpr auto Reach = static_cast<double>(Plane::MaxReach);
  if (std::isnan(address) || std::abs(address) > Reach) return {};
  int64_t scaled = Plane::nearestThousandths(address + Reach);
  int64_t thousandths = scaled % Plane::Count;
  int64_t whole = (scaled / Plane::Count) - Plane::MaxReach;
  if (Plane::addressOf(thousandths, whole) != address) return {};
  return {&motley_planes[thousandths], whole};
}

/// Null if there is no slot yet.
Slot* find(Place place, double address) {
  if (place.isCovered() && place.plane->isOpenAt(place.whole)) return &place.plane->at(place.whole);
  // -0 shares the slot of 0.
  return sparse.find(address == 0 ? 0 : address);
}

/// A plane is reserved at its first write, when the hash table may already have cells of it.
void reserve(Plane& plane) {
  if (!plane.reserve(&plane - motley_planes.data())) return;
  sparse.forEachAddress([&](double address) {
    if (Place place = placeOf(address); place.plane == &plane && place.isCovered())
      plane.countSparseCell(place.whole);
  });
}

void add(Place place, double address, Slot slot, Where where) {
  if (place.plane != nullptr && !place.plane->isReserved()) reserve(*place.plane);
  if (place.isCovered()) {
    if (place.plane->tryToOpenAt(place.whole, sparse)) {
      place.plane->at(place.whole) = slot;
      return;
    }
    place.plane->countSparseCell(place.whole);
  }
  sparse.add(address == 0 ? 0 : address, slot, where);
}

} // namespace

extern "C" void motley_start_cells(Text addresses, Where where) {
  int64_t number = 0;
  for (std::string_view rest = bytesOf(addresses); !rest.empty(); ++number) {
    std::string_view word = rest.substr(0, rest.find(' '));
    std::array<char, ScratchCapacity> terminated{};
    word.copy(terminated.data(), terminated.size() - 1);
    sparse.add(std::strtod(terminated.data(), nullptr), Slot::forLiteral(number), where);
    rest.remove_prefix(std::min(rest.size(), word.size() + 1));
  }
}

extern "C" I64AndF64 motley_cell_load_general(F64 address) {
  // Only as a literal does -0 have a slot of its own.
  const Slot* slot = address == 0 && std::signbit(address) ? sparse.find(address) : nullptr;
  if (slot == nullptr) slot = find(placeOf(address), address);
  if (slot == nullptr || slot->isEmpty()) return {NoLiteral, address};
  return {slot->isLiteral() ? slot->literal() : NoLiteral, slot->value()};
}

// If -0 is a literal then so is 0, and compiled code writes both.
extern "C" I64 motley_cell_store_general(F64 address, F64 value, Where where) {
  if (std::isnan(address)) return NoLiteral;
  Place place = placeOf(address);
  Slot* slot = find(place, address);
  if (slot == nullptr)
    add(place, address, Slot::holding(value), where);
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
