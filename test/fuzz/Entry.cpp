// Where libFuzzer comes in.
#include "Fuzzer.h"

#include <cstdint>

#ifdef NDEBUG
#error "the fuzzers check their results with assertions"
#endif

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  motley::fuzz::tryInput({reinterpret_cast<const char*>(data), size});
  return 0;
}
