// The usual case of each access: a value in a flat array.
#include "runtime/numskull/Cells.h"

namespace motley::rt {

/// Null unless the guess is right and the slot holds a value. The fraction is a constant wherever
/// this is inlined, so the plane is too.
[[gnu::always_inline]] static inline Slot* findValue(double fraction, int64_t whole,
                                                     double address) {
  int64_t thousandths = Plane::nearestThousandths(fraction);
  if (thousandths >= Plane::Count) return nullptr;
  const Plane& plane = motley_planes[thousandths];
  if (!plane.covers(whole)) [[unlikely]]
    return nullptr;
  if (fraction != 0 && Plane::addressOf(thousandths, whole) != address) [[unlikely]]
    return nullptr;
  Slot& slot = plane.at(whole);
  if (!slot.hasValue()) [[unlikely]]
    return nullptr;
  return &slot;
}

extern "C" I64AndF64 motley_cell_load(F64 fraction, I64 whole, F64 address) {
  const Slot* slot = findValue(fraction, whole, address);
  if (slot == nullptr) [[unlikely]]
    return motley_cell_load_general(address);
  return {NoLiteral, slot->value()};
}

extern "C" I64 motley_cell_store(F64 fraction, I64 whole, F64 address, F64 value, Where where) {
  Slot* slot = findValue(fraction, whole, address);
  if (slot == nullptr) [[unlikely]]
    return motley_cell_store_general(address, value, where);
  *slot = Slot::holding(value);
  return NoLiteral;
}

extern "C" void motley_set_return_site(I64 depth, I64 site) {
  motley_return_sites[depth] = static_cast<uint32_t>(site);
}

extern "C" I64 motley_return_site(I64 depth) { return motley_return_sites[depth]; }

} // namespace motley::rt
