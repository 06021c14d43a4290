// Says why a run of words has no reading in EPL.
#pragma once

#include "Analysis/Reader.h"

namespace motley::expressive::epl {

/// Tries the mistakes that only EPL allows, and then those of both dialects.
void explainWithHabits(const UnreadPassage& unread, DiagnosticEngine& diagnostics);

} // namespace motley::expressive::epl
