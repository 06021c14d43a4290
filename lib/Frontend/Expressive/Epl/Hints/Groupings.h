// Warns of the two groupings that only EPL has, and that surprise.
#pragma once

#include "Analysis/Vocabulary.h"

namespace motley::expressive::epl {

void warnOfGroupings(const Tree& tree, const Vocabulary& vocabulary, DiagnosticEngine& diagnostics);

} // namespace motley::expressive::epl
