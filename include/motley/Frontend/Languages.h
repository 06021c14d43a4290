// The table of languages.
#pragma once

#include "motley/Frontend/Frontend.h"
#include "motley/Frontend/Session.h"

#include <span>
#include <string_view>

namespace motley {

struct Language {
  std::string_view name; ///< For `--lang`, and of the command that stands in for its interpreter.
  std::string_view title;
  std::string_view extension;
  ParseScript* parse;
  /// What that command takes, as its help shows it. Empty if there is no such command.
  std::string_view usage;
  /// A line of that help for each script flag.
  std::string_view flagsHelp;
  /// The script flags that take a value, separated by spaces: what follows one is not the script.
  std::string_view flagsWithValue;
  /// A file of this name is in this language, and is what the command runs if it is given none.
  std::string_view defaultFile;
  /// Null if it has no prompt.
  StartSession* startSession = nullptr;
  /// If its extension is also a later dialect's, what reads a file that only the extension names.
  const Language* orDialect = nullptr;

  bool hasCommand() const { return !usage.empty(); }
  /// Whether its command opens the prompt.
  bool isInteractive() const { return startSession != nullptr; }
};

std::span<const Language> languages();
/// Both ignore letter case, and give null if there is none.
const Language* languageNamed(std::string_view name);
const Language* languageOfFile(std::string_view path);

} // namespace motley
