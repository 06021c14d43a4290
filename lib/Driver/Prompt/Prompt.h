// The command repl.
#pragma once

#include "CommandLine/Invocation.h"

namespace motley::driver {

/// Runs the invocation's file, if it has one, and then the entries on standard input.
ExitStatus runPrompt(const Invocation& invocation);

} // namespace motley::driver
