// Finds sentences that are valid but probably mean something other than their author thinks.
#pragma once

#include "Analysis/Vocabulary.h"

namespace motley::expressive {

void reportWarnings(const Tree& tree, const Vocabulary& vocabulary, DiagnosticEngine& diagnostics);

} // namespace motley::expressive
