#include "Inputs.h"

#include "Console.h"
#include "Diagnostics.h"
#include "Help.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/Support/FileSystem.h>

namespace motley::driver {
namespace {

void explainUnknownLanguage(const std::string& path) {
  if (path == "-")
    complain(diag::UnnamedInput, languageNames());
  else if (llvm::sys::fs::exists(path))
    complain(diag::UnknownExtension, path, languageNames());
  else
    complain(diag::UnknownFile, path, languageNames());
}

} // namespace

std::optional<std::vector<Input>> inputsOf(Command command, const Operands& operands) {
  const auto& [paths, texts, languageName] = operands;
  const Language* chosen = languageName ? languageNamed(*languageName) : nullptr;
  if (languageName && chosen == nullptr) {
    complain(diag::UnknownLanguage, *languageName, languageNames());
    return std::nullopt;
  }
  if (command == Command::Repl) {
    if (chosen != nullptr && !chosen->isInteractive()) {
      complain(diag::NoPrompt, chosen->title);
      return std::nullopt;
    }
    chosen = &*llvm::find_if(languages(), [](const Language& row) { return row.isInteractive(); });
  }
  if (!texts.empty() && chosen == nullptr) {
    complain(diag::UnnamedText, languageNames());
    return std::nullopt;
  }
  std::vector<Input> inputs;
  for (const std::string& text : texts) inputs.push_back({"<text>", chosen, text});
  for (const std::string& path : paths) {
    // A search finds the language of each script, and what is missing fails its test.
    if (command == Command::Test && !llvm::sys::fs::is_regular_file(path)) {
      inputs.push_back({path, chosen});
      continue;
    }
    const Language* language = chosen != nullptr ? chosen : languageOfFile(path);
    // Any language will say what is wrong with a folder.
    if (language == nullptr && llvm::sys::fs::is_directory(path)) language = &languages().front();
    if (language == nullptr) {
      explainUnknownLanguage(path);
      return std::nullopt;
    }
    inputs.push_back({path, language});
  }
  return inputs;
}

} // namespace motley::driver
