// Says what is wrong with words that were meant as a list literal.
#pragma once

#include "Analysis/Chart.h"

namespace motley::expressive {

/// Gives whether the passage, which has no reading, holds such words.
bool explainListLiteral(const Text& text, const Passage& passage, DiagnosticEngine& diagnostics);

} // namespace motley::expressive
