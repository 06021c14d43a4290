// Finds lists of numbers that are made lists of floats again and again. EPL converts no list.
#pragma once

#include "Analysis/Vocabulary.h"
#include "motley/Support/Diagnostics.h"

namespace motley::expressive {

void warnOfRepeatedConversions(const Tree& tree, const Vocabulary& vocabulary,
                               DiagnosticEngine& diagnostics);

} // namespace motley::expressive
