// The options of each command.
#pragma once

#include "Help.h"

namespace motley::driver {

using Arguments = std::span<const char* const>;

/// It takes what follows the command's name.
ParsedCommandLine parseOptions(const CommandInfo& command, Arguments arguments);
std::string optionsHelp(const CommandInfo& command);

/// The first word that is no option and no option's value, or else nothing.
std::string_view firstOperand(const CommandInfo& command, Arguments arguments);
/// If `word` holds options of that command: how many words they take up, with their value. Else 0.
size_t lengthOfOption(Command command, std::string_view word);

} // namespace motley::driver
