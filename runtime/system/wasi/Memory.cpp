// One memory of at most 4 GiB, which only grows. Engines map its pages as they are touched.
#include "runtime/system/System.h"

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <unistd.h>
#include <utility>

namespace {

constexpr uint64_t PageBytes = uint64_t{64} << 10;
void* const Refused = reinterpret_cast<void*>(-1);

bool growBy(uint64_t pages) { return __builtin_wasm_memory_grow(0, pages) != SIZE_MAX; }

} // namespace

// Where malloc gets its memory. That of wasi-libc grows the memory page by page, and V8 collects
// its garbage at nearly every step.
extern "C" void* sbrk(intptr_t increment) {
  static uint64_t pagesUsed = 0;
  uint64_t pages = __builtin_wasm_memory_size(0);
  if (pagesUsed == 0) pagesUsed = pages;
  uint64_t wanted = pagesUsed + ((static_cast<uint64_t>(increment) + PageBytes - 1) / PageBytes);
  if (increment < 0 ||
      (wanted > pages && !growBy(std::max(wanted - pages, pages / 4)) && !growBy(wanted - pages))) {
    errno = ENOMEM;
    return Refused;
  }
  return reinterpret_cast<void*>(std::exchange(pagesUsed, wanted) * PageBytes);
}

namespace motley::rt {

// Half of this may be reserved, and buffers must still find room below 2 GiB: some engines take a
// higher address for a negative one. The playground has a smaller memory, and its own answer.
[[gnu::weak]] size_t addressSpaceCap() { return size_t{3840} << 20; }

void* reserveZeros(size_t bytes) {
  // At its first call, wasi-libc's malloc takes all the memory that there is by then for its own.
  void* volatile first = std::malloc(1);
  std::free(first);
  // Not calloc, which would touch every page.
  void* memory = sbrk(static_cast<intptr_t>(bytes));
  return memory == Refused ? nullptr : memory;
}

void discardZeros(void* /*start*/, size_t /*bytes*/) {}

} // namespace motley::rt
