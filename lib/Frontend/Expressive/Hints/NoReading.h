// Says why a run of words has no reading.
#pragma once

#include "Analysis/Checker.h"

namespace motley::expressive {

/// Reports one error, with notes.
void explainNoReading(const UnreadPassage& unread, DiagnosticEngine& diagnostics);

} // namespace motley::expressive
