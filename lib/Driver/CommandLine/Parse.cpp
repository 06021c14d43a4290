// Finds the command that a command line of `motley` names.
#include "Console.h"
#include "Diagnostics.h"
#include "Options.h"
#include "motley/Backend/Linker.h"
#include "motley/Support/Spelling.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/FileSystem.h>

namespace motley::driver {
namespace {

ExitStatus printLinkFlags(llvm::ArrayRef<const char*> arguments) {
  if (llvm::any_of(arguments, [](llvm::StringRef word) { return word.starts_with("--target"); })) {
    complain(diag::LinkFlagsOfOtherTarget);
    return Misuse;
  }
  llvm::Expected<std::vector<std::string>> flags = backend::linkFlags();
  return flags ? printOutput(llvm::join(*flags, " ") + '\n') : fail(flags.takeError());
}

/// The command that `word` was meant to be, unless it is a file.
std::optional<std::string_view> misspeltCommand(const char* word) {
  if (languageOfFile(word) != nullptr || *word == '-' || llvm::sys::fs::exists(word))
    return std::nullopt;
  std::vector<std::string_view> names;
  for (const CommandInfo& info : commands()) names.push_back(info.name);
  return nearestSpelling(word, names);
}

/// The command that stands after its options, unless a file has its name. Many a folder does.
const CommandInfo* misplacedCommand(Arguments arguments) {
  namespace fs = llvm::sys::fs;
  for (const CommandInfo& info : commands())
    if (llvm::is_contained(arguments, info.name) && firstOperand(info, arguments) == info.name &&
        (!fs::exists(info.name) || fs::is_directory(info.name)))
      return &info;
  return nullptr;
}

} // namespace

ParsedCommandLine parseCommandLine(Arguments arguments) {
  const CommandInfo& run = commands().front();
  auto help = [&] { return generalHelp(optionsHelp(run)); };
  if (arguments.empty()) {
    printError(help());
    return Misuse;
  }
  std::string_view first = arguments.front();
  if (first == "--help" || first == "-h" || first == "help") return printOutput(help());
  if (first == "--version" || first == "-v") return printOutput(versionText());
  if (first == "--link-flags") return printLinkFlags({arguments.data(), arguments.size()});
  for (const CommandInfo& info : commands())
    if (first == info.name) return parseOptions(info, arguments.subspan(1));
  if (std::optional<std::string_view> meant = misspeltCommand(arguments.front())) {
    complain(diag::MisspeltCommand, first, *meant);
    return Misuse;
  }
  if (const CommandInfo* info = misplacedCommand(arguments)) {
    complain(diag::MisplacedCommand, info->name);
    return Misuse;
  }
  return parseOptions(run, arguments);
}

} // namespace motley::driver
