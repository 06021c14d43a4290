// Notes for an error about types: where the type came from, and what to write instead.
#pragma once

#include "Analysis/Chart.h"

namespace motley::expressive {

/// After an error about a value that has floats where numbers are needed.
void noteWhyFloat(const Tree& tree, const Chart& chart, ReadingId value,
                  DiagnosticEngine& diagnostics);

/// After an error about a call whose arguments do not fit its phrase.
void noteRemedy(const Tree& tree, const Chart& chart, const Reading& call, const Phrase& phrase,
                DiagnosticEngine& diagnostics);

} // namespace motley::expressive
