// What the driver itself writes to standard output and standard error.
#pragma once

#include "CommandLine/Invocation.h"
#include "motley/Support/Diagnostics.h"
#include "motley/Support/Rendering.h"

#include <llvm/ADT/STLFunctionalExtras.h>
#include <llvm/Support/Error.h>

namespace motley::driver {

bool errorsGoToTerminal();
/// Whether that terminal understands escape sequences.
bool errorsGoToCapableTerminal();
bool errorsAreInColour();

void printError(std::string_view text);

/// Prints an error that belongs to no place in a script.
template <typename... Arguments>
void complain(const Error<Arguments...>& kind,
              const std::type_identity_t<Arguments>&... arguments) {
  DiagnosticEngine diagnostics;
  diagnostics.report({}, kind, arguments...);
  printError(render(diagnostics, {}, /*withWarnings=*/false, errorsAreInColour()));
}
/// The same for a failure of the back end, whose further lines are what another tool printed.
ExitStatus fail(llvm::Error error);
/// Once the target is known to be installed, the back end refuses only an unknown `--cpu`.
ExitStatus rejectCpu(llvm::Error error);
/// Gives the bytes, or else reports the failure.
std::optional<std::string> orReport(llvm::Expected<std::string> bytes);

/// Fails, with a message, if what `print` writes does not reach standard output.
ExitStatus printOutput(llvm::function_ref<void(llvm::raw_ostream&)> print);
ExitStatus printOutput(std::string_view text);

} // namespace motley::driver
