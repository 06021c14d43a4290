// Sets the process up, and hands the command line to the command that it names.
#include "motley/Driver/Driver.h"

#include "Commands.h"
#include "Exhaustion.h"
#include "Prompt/Prompt.h"
#include "Stack.h"
#include "motley/Support/Budget.h"
#include "runtime/system/System.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/ErrorHandling.h>
#include <llvm/Support/Path.h>

#include <cstdlib>

namespace motley::driver {
namespace {

ParsedCommandLine parse(std::span<const char* const> arguments) {
  if (arguments.empty()) return parseCommandLine({});
  const Language* language = languageNamed(llvm::sys::path::filename(arguments.front()));
  return language != nullptr && language->hasCommand()
             ? parseDropInCommandLine(*language, arguments.subspan(1))
             : parseCommandLine(arguments.subspan(1));
}

int perform(Invocation& invocation) {
  backend::Options& options = invocation.options;
  options.verify = llvm::StringRef(std::getenv("MOTLEY_VERIFY")) == "1";
  if (uint64_t seed = 0; llvm::to_integer(std::getenv("MOTLEY_BUDGETS"), seed, 10)) {
    Budget::shrinkAtRandom(seed);
    invocation.noCache = true;
  }
  options.keepNames = invocation.command == Command::Dump;
  options.allowsArchive = invocation.command != Command::Dump && !invocation.objectOnly;
  options.isAwaited = invocation.runsScript() || invocation.command == Command::Repl ||
                      invocation.command == Command::Test;
  // Code that runs here and now may use all that this CPU has.
  if (options.isAwaited) options.cpu = "native";

  switch (invocation.command) {
  case Command::Run:
  case Command::Profile: return runScript(invocation);
  case Command::Build: return buildScript(invocation);
  case Command::Dump: return dumpScript(invocation);
  case Command::Check: return checkScripts(invocation);
  case Command::Test: return testScripts(invocation);
  case Command::Repl: return runPrompt(invocation);
  case Command::Lsp: return serveLanguages();
  case Command::Dap: return serveDebugger();
  }
  llvm_unreachable("every command is handled");
}

} // namespace

int runCommandLine(std::span<const char* const> arguments) {
  rt::prepareStandardStreams();
  handleExhaustion();
  return withEnoughStack([&]() -> int {
    ParsedCommandLine parsed = parse(arguments);
    if (const auto* status = std::get_if<ExitStatus>(&parsed)) return *status;
    return perform(std::get<Invocation>(parsed));
  });
}

} // namespace motley::driver
