// WASI has no signals and one stack, whose size the linker sets.
#include "runtime/core/Checks.h"
#include "runtime/core/Error.h"
#include "runtime/system/System.h"

#include <cstdlib>
#include <wasi/api.h>

// NOLINTBEGIN(bugprone-reserved-identifier, readability-identifier-naming)
extern "C" char __stack_low, __stack_high;

// libc++'s headers call this when they are misused. Its own version would bring in all of printf.
void std::__libcpp_verbose_abort(const char* /*format*/, ...) { abort(); }
// NOLINTEND(bugprone-reserved-identifier, readability-identifier-naming)

namespace motley::rt {
namespace {
bool isRunning = false;
} // namespace

std::span<const char* const> commandLine(int count, char** arguments) {
  return {arguments, static_cast<size_t>(count)};
}

uint64_t freshSeed() {
  uint64_t seed = 0;
  // An engine that has no random numbers leaves the seed at zero, which is as good as any.
  (void)__wasi_random_get(reinterpret_cast<uint8_t*>(&seed), sizeof seed);
  return seed;
}

SignalHandlers::SignalHandlers(OnCtrlC /*onCtrlC*/) {}
SignalHandlers::~SignalHandlers() = default;
void holdFatalSignals() {}
void releaseFatalSignals() {}

// This stack holds only what has an address. The engine keeps the rest on one that cannot be seen.
void runOnScriptStack(void (*body)(), bool /*hasLargeFrames*/) {
  auto low = reinterpret_cast<uintptr_t>(&__stack_low);
  motley_core_stack_limit = low + ((reinterpret_cast<uintptr_t>(&__stack_high) - low) / 2);
  isRunning = true;
  body();
}

volatile Where motley_core_latest_call = 0;

/// A page calls this after the engine's own stack has overflowed, which a program cannot catch.
extern "C" [[gnu::weak, clang::export_name("motley_report_overflow")]] void
motley_report_overflow() {
  fail(motley_core_latest_call,
       {"the pending calls have used up the browser's stack; does a recursion never end?"});
}

void leaveScriptStack(int status) { __wasi_proc_exit(status); }

bool isOnScriptStack() { return isRunning; }

} // namespace motley::rt
