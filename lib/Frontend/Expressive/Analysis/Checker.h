// Gives each variable its type and each value its reading.
#pragma once

#include "Vocabulary.h"

namespace motley::expressive {

void checkTypes(Tree& tree, const Vocabulary& vocabulary, DiagnosticEngine& diagnostics);

} // namespace motley::expressive
