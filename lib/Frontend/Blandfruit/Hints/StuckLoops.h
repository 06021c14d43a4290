// Finds an `x` that, once it has taken one of its jumps, must take it for ever.
#pragma once

#include "Analysis/Blocks.h"
#include "motley/Support/Diagnostics.h"

namespace motley::blandfruit {

void warnOfStuckLoops(const Tree& tree, const Blocks& blocks, DiagnosticEngine& diagnostics);

} // namespace motley::blandfruit
