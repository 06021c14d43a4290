// Terminals, colour, and writes that may fail.
#include "Console.h"

#include "Diagnostics.h"
#include "motley/Support/Characters.h"
#include "motley/System/Writing.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/raw_ostream.h>

#include <cstdlib>
#include <unistd.h>

namespace motley::driver {

bool errorsGoToTerminal() { return isatty(STDERR_FILENO) != 0; }

bool errorsGoToCapableTerminal() {
  return errorsGoToTerminal() && llvm::StringRef(std::getenv("TERM")) != "dumb";
}

bool errorsAreInColour() {
  return errorsGoToCapableTerminal() && llvm::StringRef(std::getenv("NO_COLOR")).empty();
}

// If this fails, there is nowhere left to say so.
void printError(std::string_view text) { (void)writeAll(STDERR_FILENO, text); }

ExitStatus fail(llvm::Error error) {
  std::string message = llvm::toString(std::move(error));
  auto [summary, details] = llvm::StringRef(message).split('\n');
  complain(diag::BackendFailure, summary);
  for (llvm::StringRef line : llvm::split(details, '\n'))
    if (!line.empty()) printError("  " + escapeControls(line) + '\n');
  return Failure;
}

ExitStatus rejectCpu(llvm::Error error) {
  fail(std::move(error));
  return Misuse;
}

std::optional<std::string> orReport(llvm::Expected<std::string> bytes) {
  if (bytes) return std::move(*bytes);
  fail(bytes.takeError());
  return std::nullopt;
}

ExitStatus printOutput(llvm::function_ref<void(llvm::raw_ostream&)> print) {
  std::string text;
  llvm::raw_string_ostream out(text);
  print(out);
  return printOutput(text);
}

ExitStatus printOutput(std::string_view text) {
  std::error_code error = writeAll(STDOUT_FILENO, text);
  if (error && error != std::errc::broken_pipe) complain(diag::UnwritableOutput, error.message());
  return error ? Failure : Success;
}

} // namespace motley::driver
