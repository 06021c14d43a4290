// Seeds `rnd`, from the clock or from the flag that makes its numbers repeatable.
#include "runtime/colonc/Random.h"

#include "runtime/core/Error.h"
#include "runtime/core/Flags.h"
#include "runtime/io/Scanning.h"
#include "runtime/system/System.h"

#include <array>
#include <charconv>

namespace motley::rt {

uint64_t motley_colonc_random_state = 0;

namespace {

uint64_t parseSeed(std::string_view text) {
  int64_t seed = 0;
  auto [end, error] = std::from_chars(text.data(), endOf(text), seed);
  if (error != std::errc() || end != endOf(text))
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
