// Gives each variable of an EPL script its type and each value its reading.
#pragma once

#include "Analysis/Reader.h"

#include <vector>

namespace motley::expressive::epl {

/// A phrase for each different `each TYPE in` that the text has.
std::vector<Phrase> phrasesOfEach(Text& text, DiagnosticEngine& diagnostics);

void checkScript(Tree& tree, const Vocabulary& vocabulary, Explanations explanations,
                 DiagnosticEngine& diagnostics);

} // namespace motley::expressive::epl
