// Windows maps a page when it is first touched, but sets room aside for it from the start.
#include "runtime/system/System.h"

#include <algorithm>
#include <windows.h>

namespace motley::rt {

// That room is lost to all other programs, so a script may count only on a part of what is free.
size_t addressSpaceCap() {
  constexpr size_t Most = size_t{4} << 30;
  static size_t cap = 0;
  if (MEMORYSTATUSEX memory{.dwLength = sizeof memory}; cap == 0 && GlobalMemoryStatusEx(&memory))
    cap = std::min<size_t>(Most, memory.ullAvailPageFile / 2);
  return cap;
}

void* reserveZeros(size_t bytes) {
  return VirtualAlloc(nullptr, bytes, MEM_RESERVE | MEM_COMMIT, PAGE_READWRITE);
}

void discardZeros(void* /*start*/, size_t /*bytes*/) {}

} // namespace motley::rt
