// Finds tests for the end of the input that a variable in cell -1 has spoilt.
#pragma once

#include "Analysis/Cells.h"
#include "motley/Support/Diagnostics.h"

namespace motley::numskull {

void warnOfSpoiltEndOfInput(const Tree& tree, const Cells& cells, DiagnosticEngine& diagnostics);

} // namespace motley::numskull
