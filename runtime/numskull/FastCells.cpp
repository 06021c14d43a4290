// The usual case of each access: a value in a flat array.
#include "runtime/numskull/Cells.h"

#include <algorithm>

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

I64AndF64 unwrittenAt(const Plane& plane, int64_t position) {
  // The position is always the less, but only this tells LLVM so.
  if (&plane == motley_numskull_planes.data()) return {std::min(position, Plane::MaxReach), 0};
  return {answer::NotSmall, plane.addressAt(position)};
}

} // namespace

extern "C" I64AndF64 motley_numskull_load_cell(I64 whole, F64 rest) {
  if (auto [plane, position] = placeOf(whole, rest); plane != nullptr) [[likely]] {
    TinyCell tiny = plane->tinyAt(position);
    if (tiny.hasValue()) return {tiny.value(), 0};
    if (tiny.isUnwritten()) return unwrittenAt(*plane, position);
    SmallCell small = plane->smallAt(position);
    if (small.hasValue()) [[likely]]
      return {small.value(), 0};
    if (small.isUnwritten()) return unwrittenAt(*plane, position);
    if (Slot slot = plane->slotAt(position); slot.hasValue())
      return {answer::NotSmall, slot.value()};
  }
  return motley_numskull_load_cell_general(whole, rest);
}

extern "C" Bool motley_numskull_try_store_cell(I64 whole, F64 rest, I64 narrowed, F64 other) {
  auto [plane, position] = placeOf(whole, rest);
  if (plane == nullptr) [[unlikely]]
    return false;
  if (TinyCell& tiny = plane->tinyAt(position); !tiny.isEmpty()) {
    if (!TinyCell::fits(narrowed)) [[unlikely]]
      return false;
    tiny = TinyCell::holding(narrowed);
    return true;
  }
  SmallCell& small = plane->smallAt(position);
  if (small.isEmpty() && !plane->slotAt(position).hasValue()) [[unlikely]]
    return false;
  if (SmallCell::fits(narrowed)) [[likely]] {
    small = SmallCell::holding(narrowed);
  } else {
    small = {};
    plane->slotAt(position) =
        Slot::holding(narrowed == INT64_MIN ? other : static_cast<double>(narrowed));
  }
  return true;
}

extern "C" void motley_numskull_set_return_site(I64 depth, I64 site) {
  motley_numskull_return_sites[depth] = static_cast<uint32_t>(site);
}

extern "C" I64 motley_numskull_return_site(I64 depth) {
  return motley_numskull_return_sites[depth];
}

} // namespace motley::rt
