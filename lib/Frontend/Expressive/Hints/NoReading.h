// Says why a run of words has no reading.
#pragma once

#include "Analysis/Chart.h"

namespace motley::expressive {

struct UnreadPassage {
  const Tree& tree;
  const Vocabulary& vocabulary;
  const Passage& passage;
  std::vector<VariableId> variablesInScope;
  bool isListItem = false;
};

/// Reports one error, with notes.
void explainNoReading(const UnreadPassage& unread, DiagnosticEngine& diagnostics);

} // namespace motley::expressive
