// Outlines a script, for the warnings that the languages share.
#pragma once

#include "Analysis/Functions.h"
#include "motley/Support/Diagnostics.h"

namespace motley::numskull {

void warnFromOutline(const Tree& tree, const Cells& cells, const Functions& functions,
                     DiagnosticEngine& diagnostics);

} // namespace motley::numskull
