// Which of a script's messages are shown, and whether they keep it from running.
#pragma once

#include "CommandLine/Invocation.h"

namespace motley::driver {

/// A script's warnings as they are printed, which may be long after they were found.
struct Warnings {
  std::string plain;
  std::string coloured;
  bool failWerror = false; ///< Whether any is not a `StrictWarning`.
};

Warnings warningsOf(const DiagnosticEngine& diagnostics, const SourceManager& sources);
void printErrors(const DiagnosticEngine& diagnostics, const SourceManager& sources,
                 const Invocation& invocation);
/// Prints the warnings if they are wanted, and says whether to go on.
bool heed(const Warnings& warnings, const Invocation& invocation);

} // namespace motley::driver
