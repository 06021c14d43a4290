// Finds valid Numskull that is almost surely not what was meant.
#pragma once

#include "Analysis/Functions.h"
#include "motley/Support/Diagnostics.h"

namespace motley::numskull {

void reportWarnings(const Tree& tree, const Cells& cells, const Functions& functions,
                    DiagnosticEngine& diagnostics);

} // namespace motley::numskull
