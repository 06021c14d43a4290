// For LD_PRELOAD: puts each new mapping far from all the others, as the system is free to do.
#include <sys/mman.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <atomic>
#include <cstdint>

// NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name): the header's are reserved.
extern "C" void* mmap(void* hint, size_t size, int access, int flags, int file, off_t offset) {
  constexpr uintptr_t Gap = uintptr_t{1} << 35;
  static std::atomic<uintptr_t> next = uintptr_t{1} << 44;
  uintptr_t address = hint ? reinterpret_cast<uintptr_t>(hint) : next += Gap;
  // NOLINTNEXTLINE(performance-no-int-to-ptr): that is how the system answers.
  return reinterpret_cast<void*>(syscall(SYS_mmap, address, size, access, flags, file, offset));
}
