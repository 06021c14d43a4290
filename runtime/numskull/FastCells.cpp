// The usual case of each access: a value in the flat array.
#include "runtime/numskull/Cells.h"

namespace motley::rt {

extern "C" I64AndF64 motley_cell_load(I64 whole, F64 address) {
  if (motley_flat_cells.covers(whole)) [[likely]] {
    Slot slot = motley_flat_cells.origin[whole];
    if (slot.hasValue()) [[likely]]
      return {NoLiteral, slot.value()};
  }
  return motley_cell_load_general(whole, address);
}

extern "C" I64 motley_cell_store(I64 whole, F64 address, F64 value, Where where) {
  if (motley_flat_cells.covers(whole)) [[likely]] {
    Slot& slot = motley_flat_cells.origin[whole];
    if (slot.hasValue()) [[likely]] {
      slot = Slot::holding(value);
      return NoLiteral;
    }
  }
  return motley_cell_store_general(whole, address, value, where);
}

extern "C" void motley_set_return_site(I64 depth, I64 site) {
  motley_return_sites[depth] = static_cast<uint32_t>(site);
}

extern "C" I64 motley_return_site(I64 depth) { return motley_return_sites[depth]; }

} // namespace motley::rt
