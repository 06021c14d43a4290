// The two ways to compile Numskull's functions. Each lowers the whole script, starting in `main`.
#pragma once

#include "Memory.h"

namespace motley::numskull {

/// Each body becomes a function of the IR. The bodies must be well nested.
void lowerWithNativeCalls(const AnalysedScript& script, Memory& memory, ir::Builder& main);

/// Everything stays in `main`, where calls and returns are jumps. This suits any script.
void lowerWithCallStack(const AnalysedScript& script, Memory& memory, ir::Builder& main);

} // namespace motley::numskull
