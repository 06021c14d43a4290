// One memory of at most 4 GiB, which only grows. Engines map its pages as they are touched.
#include "runtime/system/System.h"

#include <cstdlib>

namespace motley::rt {

// Half of this may be reserved, and buffers must still find room below 2 GiB: some engines take a
// higher address for a negative one.
size_t addressSpaceCap() { return size_t{3840} << 20; }

void* reserveZeros(size_t bytes) {
  constexpr size_t PageBytes = size_t{64} << 10;
  // At its first call, wasi-libc's malloc takes all the memory that there is by then for its own.
  void* volatile first = std::malloc(1);
  std::free(first);
  // Not calloc, which would touch every page.
  size_t page = __builtin_wasm_memory_grow(0, (bytes + PageBytes - 1) / PageBytes);
  return page == SIZE_MAX ? nullptr : reinterpret_cast<void*>(page * PageBytes);
}

void discardZeros(void* /*start*/, size_t /*bytes*/) {}

} // namespace motley::rt
