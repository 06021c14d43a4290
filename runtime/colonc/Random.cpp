// The numbers of `rnd`, and the flag that makes them repeatable.
#include "runtime/core/Error.h"
#include "runtime/core/Flags.h"

#include <array>
#include <charconv>
#include <ctime>
#include <unistd.h>

namespace motley::rt {
namespace {

uint64_t state;

/// SplitMix64, by Steele, Lea and Flood: any seed is a good one.
uint64_t nextBits() {
  uint64_t bits = state += 0x9E37'79B9'7F4A'7C15;
  bits = (bits ^ bits >> 30) * 0xBF58'476D'1CE4'E5B9;
  bits = (bits ^ bits >> 27) * 0x94D0'49BB'1331'11EB;
  return bits ^ bits >> 31;
}

uint64_t freshSeed() {
  timespec now{};
  clock_gettime(CLOCK_REALTIME, &now);
  return (static_cast<uint64_t>(now.tv_sec) << 30 | now.tv_nsec) ^ static_cast<uint64_t>(getpid())
                                                                       << 40;
}

uint64_t parseSeed(std::string_view text) {
  int64_t seed = 0;
  auto [end, error] = std::from_chars(text.begin(), text.end(), seed);
  if (error != std::errc() || end != text.end())
    failToRun({"--seed needs a whole number that fits 64 bits, but was given ", quoted(text)});
  return seed;
}

} // namespace

extern "C" void motley_take_colonc_flags() {
  const char* seed = nullptr;
  takeFlags(std::array{Flag{"--seed", "N", "Make rnd give the same numbers on every run", &seed}});
  state = seed != nullptr ? parseSeed(seed) : freshSeed();
}

// A float holds 24 bits exactly, so no rounding can reach 1.
extern "C" F32 motley_colonc_random() { return static_cast<float>(nextBits() >> 40) * 0x1p-24F; }

} // namespace motley::rt
