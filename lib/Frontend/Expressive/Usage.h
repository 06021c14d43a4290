// What lowering needs to know about how variables are used.
#pragma once

#include "Vocabulary.h"

namespace motley::expressive {

struct Usage {
  /// Whether a variable may be used before any Let has given it a value.
  IdVector<VariableId, bool> mayLackValue;
  /// Whether a For each walks a variable that its body leaves alone.
  IdVector<SentenceId, bool> walksSteadyVariable;
};

Usage analyseUsage(const Tree& tree, const Vocabulary& vocabulary);
/// What is safe to assume without looking.
Usage assumeWorstUsage(const Tree& tree);

} // namespace motley::expressive
