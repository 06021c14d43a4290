// Runs one script in a process of its own, which can take only so much time, memory and disk.
#pragma once

#include "CommandLine/Invocation.h"

#include <llvm/Support/ErrorOr.h>

namespace motley::driver {

/// The most that a script under test may print, or write to a file.
inline constexpr size_t MaxOutputBytes = size_t{64} << 20;

struct Trial {
  Invocation invocation; ///< Of `run`.
  std::string folder;    ///< Where it runs. The other paths start there.
  std::string inputPath;
  size_t outputLimit;
};

struct Outcome {
  enum class Ending : uint8_t { Exited, Signalled, TimedOut, PrintedTooMuch };
  Ending ending = Ending::Exited;
  int code = 0; ///< The status, or the signal.
  std::string output;
  std::string errors; ///< Only their start.
};

llvm::ErrorOr<Outcome> runTrial(const Trial& trial);

} // namespace motley::driver
