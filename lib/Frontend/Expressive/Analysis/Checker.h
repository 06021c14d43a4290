// Gives each variable of an Expressive script its type and each value its reading.
#pragma once

#include "Reader.h"

namespace motley::expressive {

void checkTypes(Tree& tree, const Vocabulary& vocabulary, Explanations explanations,
                DiagnosticEngine& diagnostics);

} // namespace motley::expressive
