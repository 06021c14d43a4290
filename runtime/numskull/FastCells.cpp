// The usual case of each access: a value in a flat array.
#include "runtime/numskull/Cells.h"

namespace motley::rt {

/// Null unless a plane has the cell's value. The plane depends on `rest` alone, which is usually a
/// constant or the same all through a loop.
static Slot* slotAt(int64_t whole, double rest) {
  auto [band, offset] = Plane::positionOf(rest);
  const Plane& plane = motley_numskull_planes[band];
  int64_t position = whole;
  // This all folds away where the address is whole.
  if (!plane.isFor(rest)) [[unlikely]] {
    position += offset;
    if (rest != 0 && plane.addressAt(position) != static_cast<double>(whole) + rest) [[unlikely]]
      return nullptr;
  }
  if (!plane.covers(position) || !plane.at(position).hasValue()) [[unlikely]]
    return nullptr;
  return &plane.at(position);
}

extern "C" I64AndF64 motley_numskull_load_cell(I64 whole, F64 rest) {
  if (const Slot* slot = slotAt(whole, rest)) [[likely]]
    return {NoLiteral, slot->value()};
  return motley_numskull_load_cell_general(whole, rest);
}

extern "C" I64 motley_numskull_store_cell(I64 whole, F64 rest, F64 value, Where where) {
  Slot* slot = slotAt(whole, rest);
  if (slot == nullptr) [[unlikely]]
    return motley_numskull_store_cell_general(whole, rest, value, where);
  *slot = Slot::holding(value);
  return NoLiteral;
}

extern "C" void motley_numskull_set_return_site(I64 depth, I64 site) {
  motley_numskull_return_sites[depth] = static_cast<uint32_t>(site);
}

extern "C" I64 motley_numskull_return_site(I64 depth) {
  return motley_numskull_return_sites[depth];
}

} // namespace motley::rt
