// The scripts that a command line names, and the language of each.
#pragma once

#include "Invocation.h"

namespace motley::driver {

struct Operands {
  std::vector<std::string> paths;
  std::vector<std::string> texts;          ///< From `-e`.
  std::optional<std::string> languageName; ///< From `--lang`.
};

/// Gives nothing after a complaint.
std::optional<std::vector<Input>> inputsOf(Command command, const Operands& operands);

} // namespace motley::driver
