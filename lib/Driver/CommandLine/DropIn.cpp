// The command lines of the original interpreters, where a script's flags may stand before it.
#include "Console.h"
#include "Diagnostics.h"
#include "Help.h"
#include "Options.h"

#include <llvm/ADT/StringExtras.h>

namespace motley::driver {

ParsedCommandLine parseDropInCommandLine(const Language& language,
                                         std::span<const char* const> arguments) {
  Invocation invocation{.command = language.isInteractive() ? Command::Repl : Command::Run};
  auto misuse = [&](std::string_view problem) {
    complain(diag::BadCommandLine, problem, language.name);
    return Misuse;
  };

  bool takesFlags = true;
  std::string misplaced;
  for (size_t i = 0; i < arguments.size(); ++i) {
    llvm::StringRef word = arguments[i];
    if (!takesFlags || !word.starts_with("-") || word == "-") {
      invocation.inputs.push_back({word.str(), &language});
    } else if (word == "--") {
      takesFlags = false;
    } else if (word.equals_insensitive("-h") || word == "--help") {
      return printOutput(dropInHelp(language));
    } else if (word.equals_insensitive("-v") || word == "--version") {
      return printOutput(versionText());
    } else if (llvm::is_contained(llvm::split(language.flagsWithValue, ' '), word)) {
      invocation.scriptFlags.push_back(arguments[i]);
      if (i + 1 < arguments.size()) invocation.scriptFlags.push_back(arguments[++i]);
    } else if (size_t length = lengthOfOption(invocation.command, word); length > 0) {
      misplaced = word;
      if (length > 1 && i + 1 < arguments.size()) misplaced += format(" {}", arguments[++i]);
    } else if (language.isInteractive()) {
      return misuse(format("there is no option '{}'", word.str()));
    } else {
      invocation.scriptFlags.push_back(arguments[i]);
    }
  }

  if (invocation.inputs.empty() && !language.defaultFile.empty())
    invocation.inputs.push_back({std::string(language.defaultFile), &language});
  if (invocation.inputs.empty() && !language.isInteractive()) return misuse("FILE is required");
  if (invocation.inputs.size() > 1) return misuse("only one FILE can be run");
  if (misplaced.empty()) return invocation;
  complain(diag::OptionOfMotley, misplaced, language.isInteractive() ? "repl" : "run");
  // To a stand-in that runs a script, it is a bad script flag.
  return language.isInteractive() ? Misuse : Failure;
}

} // namespace motley::driver
