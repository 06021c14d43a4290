// Outlines a script of either dialect, for the warnings that the languages share.
#pragma once

#include "Analysis/Vocabulary.h"
#include "motley/Support/Diagnostics.h"

namespace motley::expressive {

void warnFromOutline(const Tree& tree, const Vocabulary& vocabulary, DiagnosticEngine& diagnostics);

} // namespace motley::expressive
