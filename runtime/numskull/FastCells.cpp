// The usual case of each access: a value in a flat array.
#include "runtime/numskull/Cells.h"

namespace motley::rt {
namespace {

struct Place {
  const Plane* plane; ///< Null unless one covers the address.
  int64_t position;
};

/// The plane depends on `rest` alone, which is usually a constant or the same all through a loop.
[[gnu::always_inline]] inline Place placeOf(int64_t whole, double rest) {
  auto [band, offset] = Plane::positionOf(rest);
  const Plane& plane = motley_numskull_planes[band];
  int64_t position = whole;
  // This all folds away where the address is whole.
  if (!plane.isFor(rest)) [[unlikely]] {
    position += offset;
    if (rest != 0 && plane.addressAt(position) != static_cast<double>(whole) + rest) [[unlikely]]
      return {};
  }
  if (!plane.covers(position)) [[unlikely]]
    return {};
  return {&plane, position};
}

} // namespace

extern "C" I64AndF64 motley_numskull_load_cell(I64 whole, F64 rest) {
  if (auto [plane, position] = placeOf(whole, rest); plane != nullptr) [[likely]] {
    Tiny tiny = plane->tinyAt(position);
    if (tiny >= Tiny::Least) return {valueOf(tiny), 0};
    if (tiny == Tiny::Unwritten)
      return plane == motley_numskull_planes.data()
                 ? I64AndF64{static_cast<int32_t>(position), 0}
                 : I64AndF64{answer::NotSmall, plane->addressAt(position)};
    Slot slot = plane->slotAt(position);
    if (slot.isSmall()) [[likely]]
      return {slot.small(), 0};
    if (slot.hasValue()) return {answer::NotSmall, slot.other()};
  }
  return motley_numskull_load_cell_general(whole, rest);
}

extern "C" Bool motley_numskull_try_store_cell(I64 whole, F64 rest, I64 narrowed, F64 other) {
  auto [plane, position] = placeOf(whole, rest);
  if (plane == nullptr) [[unlikely]]
    return false;
  if (Tiny& tiny = plane->tinyAt(position); tiny != Tiny::InSlot) {
    if (!isTiny(narrowed)) [[unlikely]]
      return false;
    tiny = tinyOf(narrowed);
    return true;
  }
  Slot& slot = plane->slotAt(position);
  if (!slot.hasValue()) [[unlikely]]
    return false;
  if (narrowed == static_cast<int32_t>(narrowed)) [[likely]]
    slot = Slot::ofSmall(static_cast<int32_t>(narrowed));
  else
    slot = Slot::ofOther(narrowed == INT64_MIN ? other : static_cast<double>(narrowed));
  return true;
}

extern "C" void motley_numskull_set_return_site(I64 depth, I64 site) {
  motley_numskull_return_sites[depth] = static_cast<uint32_t>(site);
}

extern "C" I64 motley_numskull_return_site(I64 depth) {
  return motley_numskull_return_sites[depth];
}

} // namespace motley::rt
