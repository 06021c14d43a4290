// Gives each variable its type and each value its reading.
#pragma once

#include "Chart.h"

namespace motley::expressive {

struct UnreadPassage {
  const Tree& tree;
  const Vocabulary& vocabulary;
  const Passage& passage;
  std::vector<VariableId> variablesInScope;
  bool isListItem = false;
};

/// What words the checker's errors. It has no say in which scripts are valid.
struct Explanations {
  void (*explainNoReading)(const UnreadPassage&, DiagnosticEngine&);
  void (*noteWhyFloat)(const Tree&, const Chart&, ReadingId, DiagnosticEngine&);
};

void checkTypes(Tree& tree, const Vocabulary& vocabulary, Explanations explanations,
                DiagnosticEngine& diagnostics);

} // namespace motley::expressive
