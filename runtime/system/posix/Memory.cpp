// Address space that costs nothing until it is touched.
#include "runtime/system/System.h"

#include <algorithm>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

namespace motley::rt {

size_t addressSpaceCap() {
  size_t cap = SIZE_MAX;
  for (auto resource : {RLIMIT_AS, RLIMIT_DATA})
    if (rlimit limit{}; getrlimit(resource, &limit) == 0)
      cap = std::min<size_t>(cap, limit.rlim_cur);
  return cap;
}

void* reserveZeros(size_t bytes) {
  void* memory = mmap(nullptr, bytes, PROT_READ | PROT_WRITE,
                      MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  if (memory == MAP_FAILED) return nullptr;
  madvise(memory, bytes, MADV_NOHUGEPAGE);
  return memory;
}

void discardZeros(void* start, size_t bytes) {
  // Linux rounds the size up to whole pages, and those of an Arm machine may be larger.
  if (bytes % getpagesize() == 0) madvise(start, bytes, MADV_DONTNEED);
}

} // namespace motley::rt
