// The searches behind the shared warnings.
#pragma once

#include "motley/Outline/Outline.h"

#include <vector>

namespace motley::outline {

struct StuckLoop {
  SourceRange test;
  std::vector<VariableId> variables; ///< Those of its condition that have names.
};

struct OverwrittenCounter {
  const Step* change;
  const Step* call; ///< In the loop.
};

struct LoopMistakes {
  std::vector<StuckLoop> stuck;
  std::vector<OverwrittenCounter> overwritten;
};

LoopMistakes findLoopMistakes(const Outline& outline);

/// The first change to each parameter or iterator whose changes can have no effect.
std::vector<const Step*> findLostChanges(const Outline& outline);

} // namespace motley::outline
