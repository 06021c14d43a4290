// The two things that the runtime says in a processor's own words.
#pragma once

#include <cstdint>

namespace motley::rt {

/// Divides two words by one, and leaves the remainder in `upper`, which must be below the divisor.
inline uint64_t divideWords(uint64_t& upper, uint64_t lower, uint64_t divisor) {
#ifdef __x86_64__
  // The compiler cannot know that the quotient fits a word, and would call a library function.
  asm("divq %[divisor]" : "+a"(lower), "+d"(upper) : [divisor] "r"(divisor) : "cc");
  return lower;
#else
  auto quotient =
      static_cast<uint64_t>((static_cast<unsigned __int128>(upper) << 64 | lower) / divisor);
  upper = lower - (quotient * divisor);
  return quotient;
#endif
}

/// Has a debugger's backtrace end in the function that calls this.
[[gnu::always_inline]] inline void endBacktracesHere() {
#if defined(__ELF__) && defined(__x86_64__)
  asm(".cfi_undefined rip");
#elif defined(__ELF__) && defined(__aarch64__)
  asm(".cfi_undefined x30");
#endif
}

} // namespace motley::rt
