// The `motley` command, and the five commands that stand in for the original interpreters.
#pragma once

#include <span>

namespace motley::driver {

/// Does what the command line says, and gives the exit status. All output has then been written.
int runCommandLine(std::span<const char* const> arguments);

} // namespace motley::driver
