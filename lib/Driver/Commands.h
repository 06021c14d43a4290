// What each command does with a script.
#pragma once

#include "CommandLine/Invocation.h"

namespace motley::driver {

/// Gives the script's own status, if it gets to run.
int runScript(const Invocation& invocation);
ExitStatus buildScript(const Invocation& invocation);
ExitStatus dumpScript(const Invocation& invocation);
ExitStatus checkScripts(const Invocation& invocation);
ExitStatus testScripts(const Invocation& invocation);
ExitStatus serveLanguages();
ExitStatus serveDebugger();

} // namespace motley::driver
