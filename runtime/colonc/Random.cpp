// Seeds `rnd`, from the clock or from the flag that makes its numbers repeatable.
#include "runtime/colonc/Random.h"

#include "runtime/core/Error.h"
#include "runtime/core/Flags.h"

#include <array>
#include <charconv>
#include <ctime>
#include <unistd.h>

namespace motley::rt {

uint64_t motley_colonc_random_state = 0;

namespace {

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
    failToRun({"--seed needs a whole number that fits 64 bits with its sign, but was given ",
               quoted(text)});
  return seed;
}

} // namespace

extern "C" void motley_colonc_take_flags() {
  const char* seed = nullptr;
  takeFlags(std::array{Flag{"--seed", "N", "Make rnd give the same numbers on every run", &seed}});
  motley_colonc_random_state = seed != nullptr ? parseSeed(seed) : freshSeed();
}

} // namespace motley::rt
