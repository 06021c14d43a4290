// Reserves the script's stack and switches to it. A thread would do too, but would slow malloc.
#include "runtime/system/posix/Stack.h"

#include "runtime/core/Checks.h"
#include "runtime/core/Error.h"
#include "runtime/system/System.h"

#include <algorithm>
#include <cstdlib>
#include <sys/mman.h>
#include <ucontext.h>
#include <unistd.h>

#if __has_feature(address_sanitizer)
#include <sanitizer/common_interface_defs.h>
#endif

namespace motley::rt {

namespace {

constexpr size_t MiB = size_t{1} << 20;
constexpr size_t MinFullSize = 2048 * MiB;
/// An endless recursion must still reach the end of the stack within seconds.
constexpr size_t MaxFullSize = 8192 * MiB;
/// Only large frames check the stack, so they must leave room for every pending call to be a small
/// one: 250,000 of 1 KiB.
constexpr size_t RoomForSmallFrames = 256 * MiB;
/// The guard takes this share of the stack, so that no frame steps over it.
constexpr size_t GuardShare = 256;

struct Extent {
  const void* bottom = nullptr;
  size_t size = 0;
};

char* stack = nullptr;
size_t stackSize = 0;
void (*activeBody)() = nullptr;
ucontext_t caller;
Extent callerExtent;

// AddressSanitizer has to be told which stack is in use.
#if __has_feature(address_sanitizer)
void announceSwitch(void** fakeStack, Extent to) {
  __sanitizer_start_switch_fiber(fakeStack, to.bottom, to.size);
}
void confirmSwitch(void* fakeStack, Extent& from) {
  __sanitizer_finish_switch_fiber(fakeStack, &from.bottom, &from.size);
}
#else
void announceSwitch(void** /*fakeStack*/, Extent /*to*/) {}
void confirmSwitch(void* /*fakeStack*/, Extent& /*from*/) {}
#endif

/// An endless recursion must also get its error before the machine's memory is gone.
size_t fullSize() {
  auto memory = static_cast<size_t>(sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGESIZE));
  return std::clamp(memory / 2, MinFullSize, MaxFullSize);
}

/// Under a cap, what the stack takes is lost to the heap.
size_t affordableSize(bool hasLargeFrames) {
  return std::min(fullSize(), addressSpaceCap() / (hasLargeFrames ? 2 : 4));
}

/// Pages cost nothing until they are touched.
void reserveStack(size_t wanted) {
  for (size_t mebibytes = wanted / MiB; mebibytes > 0; mebibytes /= 2) {
    size_t size = mebibytes * MiB;
    void* pages = mmap(nullptr, size, PROT_READ | PROT_WRITE,
                       MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE | MAP_STACK, -1, 0);
    if (pages == MAP_FAILED) continue;
    mprotect(pages, size / GuardShare, PROT_NONE);
    stack = static_cast<char*>(pages);
    stackSize = size;
    motley_core_stack_limit = reinterpret_cast<uintptr_t>(stack) + size / GuardShare +
                              std::min(RoomForSmallFrames, size / 2);
    return;
  }
  failToRun({"there is not enough memory to start"});
}

void enterBody() {
  confirmSwitch(nullptr, callerExtent);
  activeBody();
}

} // namespace

void runOnScriptStack(void (*body)(), bool hasLargeFrames) {
  if (stack == nullptr) reserveStack(affordableSize(hasLargeFrames));
  static ucontext_t script;
  static void* fakeStack = nullptr;
  getcontext(&script);
  script.uc_stack = {.ss_sp = stack, .ss_size = stackSize};
  makecontext(&script, enterBody, 0);

  activeBody = body;
  // This returns a second time when the script has left its stack.
  getcontext(&caller);
  if (isOnScriptStack()) {
    announceSwitch(&fakeStack, {stack, stackSize});
    setcontext(&script);
  }
  Extent left;
  confirmSwitch(fakeStack, left);
}

void leaveScriptStack(int status) {
  if (!isOnScriptStack()) std::_Exit(status);
  activeBody = nullptr;
  announceSwitch(nullptr, callerExtent);
  setcontext(&caller);
  std::abort();
}

bool isOnScriptStack() { return activeBody != nullptr; }

bool isInStackGuard(const void* address) {
  return reinterpret_cast<uintptr_t>(address) - reinterpret_cast<uintptr_t>(stack) <
         stackSize / GuardShare;
}

} // namespace motley::rt
