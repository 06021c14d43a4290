// The commands, and the texts that describe them.
#pragma once

#include "Invocation.h"

namespace motley::driver {

struct CommandInfo {
  Command command;
  std::string_view name;
  std::string_view summary;
  std::string_view example;
};
std::span<const CommandInfo> commands();

/// `options` lists those of `run`.
std::string generalHelp(std::string_view options);
std::string dropInHelp(const Language& language);
std::string versionText();
/// For a message: "fluentc, numskull, ...".
std::string languageNames();

} // namespace motley::driver
