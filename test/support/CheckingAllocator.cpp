// Stands in for runtime/list/Allocator.cpp, and stops a script that leaks a buffer, touches a freed
// one, or runs past the end of one. Each has pages of its own, followed by one that faults.
#include "runtime/io/Format.h"
#include "runtime/list/Allocator.h"
#include "runtime/system/System.h"

#include <csignal>
#include <cstdlib>
#include <cstring>
#include <initializer_list>
#include <sys/mman.h>
#include <unistd.h>

namespace motley::rt {
namespace {

constexpr int FaultStatus = 70;
constexpr int Anonymous = MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE;

int64_t liveCount = 0;
int64_t bytesAllocated = 0;

size_t roundUp(size_t size, size_t unit) { return (size + unit - 1) / unit * unit; }

size_t& usableSizeOf(Buffer* buffer) { return reinterpret_cast<size_t*>(buffer)[-1]; }

void say(std::initializer_list<std::string_view> message) {
  for (std::string_view piece : message) writeFully(STDERR_FILENO, piece);
}

[[noreturn]] void stop(std::initializer_list<std::string_view> message) {
  say({"checking allocator: "});
  say(message);
  _exit(FaultStatus);
}

void onFault(int /*signal*/) { stop({"touched memory that is freed or outside any buffer\n"}); }

/// A script that fails is abandoned, with all that it holds.
void onExit(int status, void* /*argument*/) {
  if (status == 0 && liveCount != 0)
    stop({"buffers leaked: ", IntegerText(liveCount).view(), "\n"});
  // A list that wrongly looks shared is copied at each change, which shows here.
  if (std::getenv("MOTLEY_COUNT_BYTES") != nullptr)
    say({"bytes allocated: ", IntegerText(bytesAllocated).view(), "\n"});
}

[[gnu::constructor]] void startChecking() {
  std::signal(SIGSEGV, onFault);
  on_exit(onExit, nullptr);
}

} // namespace

Block allocateFreshBlock(size_t size) {
  size_t pageSize = getpagesize();
  size = roundUp(size, alignof(int64_t));
  size_t usable = roundUp(sizeof(size_t) + size, pageSize);
  void* pages = mmap(nullptr, usable + pageSize, PROT_NONE, Anonymous, -1, 0);
  if (pages == MAP_FAILED || mprotect(pages, usable, PROT_READ | PROT_WRITE) != 0) return {};
  auto* buffer = reinterpret_cast<Buffer*>(static_cast<char*>(pages) + usable - size);
  // Memory that is read before it is written should not pass for zeros.
  std::memset(buffer, 0xA5, size);
  buffer->sizeClass = LargeClass;
  usableSizeOf(buffer) = usable;
  ++liveCount;
  bytesAllocated += static_cast<int64_t>(size);
  return {buffer, size};
}

Block growBlock(Buffer* buffer, size_t kept, size_t size) {
  Block block = allocateBlock(size);
  if (block.buffer == nullptr) return block;
  std::memcpy(block.buffer, buffer, kept);
  freeBlock(buffer);
  return block;
}

/// The pages go back to the system, but their addresses are never used again.
void freeLargeBlock(Buffer* buffer) {
  size_t usable = usableSizeOf(buffer);
  char* start = reinterpret_cast<char*>(&usableSizeOf(buffer));
  char* pages = start - reinterpret_cast<uintptr_t>(start) % getpagesize();
  if (mmap(pages, usable, PROT_NONE, Anonymous | MAP_FIXED, -1, 0) != pages)
    stop({"cannot protect a freed buffer\n"});
  --liveCount;
}

} // namespace motley::rt
