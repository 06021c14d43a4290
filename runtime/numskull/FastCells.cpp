// The usual case of each access: a value in a flat array.
#include "runtime/numskull/Cells.h"

namespace motley::rt {

/// Null unless the guess is right and a plane covers it. The fraction is a constant wherever this
/// is inlined, so the plane is too.
static const Plane* planeOf(double fraction, int64_t whole, double address) {
  int64_t thousandths = Plane::nearestThousandths(fraction);
  if (thousandths >= Plane::Count || !motley_planes[thousandths].covers(whole)) [[unlikely]]
    return nullptr;
  if (fraction != 0 && Plane::addressOf(thousandths, whole) != address) [[unlikely]]
    return nullptr;
  return &motley_planes[thousandths];
}

/// The address again. With no further use for the original, LLVM computes that only when no plane
/// covers it.
static double addressInPlane(double fraction, int64_t whole) {
  return Plane::addressOf(Plane::nearestThousandths(fraction), whole);
}

static double addressOutsidePlanes(double fraction, int64_t whole, double address) {
  return fraction == 0 && whole != INT64_MIN ? static_cast<double>(whole) : address;
}

extern "C" I64AndF64 motley_cell_load(F64 fraction, I64 whole, F64 address) {
  const Plane* plane = planeOf(fraction, whole, address);
  if (plane == nullptr) [[unlikely]]
    return motley_cell_load_general(addressOutsidePlanes(fraction, whole, address));
  Slot slot = plane->at(whole);
  if (!slot.hasValue()) [[unlikely]]
    return motley_cell_load_general(addressInPlane(fraction, whole));
  return {NoLiteral, slot.value()};
}

extern "C" I64 motley_cell_store(F64 fraction, I64 whole, F64 address, F64 value, Where where) {
  const Plane* plane = planeOf(fraction, whole, address);
  if (plane == nullptr) [[unlikely]]
    return motley_cell_store_general(addressOutsidePlanes(fraction, whole, address), value, where);
  Slot& slot = plane->at(whole);
  if (!slot.hasValue()) [[unlikely]]
    return motley_cell_store_general(addressInPlane(fraction, whole), value, where);
  slot = Slot::holding(value);
  return NoLiteral;
}

extern "C" void motley_set_return_site(I64 depth, I64 site) {
  motley_return_sites[depth] = static_cast<uint32_t>(site);
}

extern "C" I64 motley_return_site(I64 depth) { return motley_return_sites[depth]; }

} // namespace motley::rt
