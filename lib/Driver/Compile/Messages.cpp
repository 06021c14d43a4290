#include "Messages.h"

#include "Console.h"
#include "Diagnostics.h"
#include "motley/Support/Rendering.h"

namespace motley::driver {
namespace {

// A script that runs unattended should not fill a log with warnings that nobody asked for.
bool showsWarnings(const Invocation& invocation) {
  bool runs = invocation.runsScript() || invocation.command == Command::Repl;
  return !invocation.noWarnings && (!runs || invocation.warningsAreErrors || errorsGoToTerminal());
}

} // namespace

Warnings warningsOf(const DiagnosticEngine& diagnostics, const SourceManager& sources) {
  return {.plain = render(diagnostics, sources, /*withWarnings=*/true, /*inColour=*/false),
          .coloured = render(diagnostics, sources, /*withWarnings=*/true, /*inColour=*/true),
          .failWerror = diagnostics.failsWerror()};
}

void printErrors(const DiagnosticEngine& diagnostics, const SourceManager& sources,
                 const Invocation& invocation) {
  printError(render(diagnostics, sources, showsWarnings(invocation), errorsAreInColour()));
}

bool heed(const Warnings& warnings, const Invocation& invocation) {
  if (warnings.plain.empty() || !showsWarnings(invocation)) return true;
  printError(errorsAreInColour() ? warnings.coloured : warnings.plain);
  bool isRefused = invocation.refusesWarnings(warnings.failWerror);
  if (isRefused)
    complain(invocation.isStrict ? diag::AllWarningsAreErrors : diag::WarningsAreErrors);
  return !isRefused;
}

} // namespace motley::driver
