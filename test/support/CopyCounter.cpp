// Counts the bytes that a script copies, and reports them when it ends. The linker's --wrap sends
// memcpy and memmove here. A move of one short piece is inline, and so is not counted.
#include <cstddef>
#include <cstdio>

namespace {

size_t copied = 0;

[[gnu::destructor]] void report() { std::fprintf(stderr, "bytes copied: %zu\n", copied); }

} // namespace

// NOLINTBEGIN(bugprone-reserved-identifier, readability-identifier-naming, cert-*)
extern "C" void* __real_memmove(void* to, const void* from, size_t size);

extern "C" void* __wrap_memmove(void* to, const void* from, size_t size) {
  copied += size;
  return __real_memmove(to, from, size);
}

extern "C" void* __wrap_memcpy(void* to, const void* from, size_t size) {
  return __wrap_memmove(to, from, size);
}
// NOLINTEND(bugprone-reserved-identifier, readability-identifier-naming, cert-*)
