// The flow analysis: what is known whenever control arrives at each block.
#pragma once

#include "Simulator.h"
#include "motley/Support/DataFlow.h"

namespace motley::blandfruit {

class Flow {
public:
  /// Without `analyse`, it knows nothing but which blocks can be reached.
  Flow(const Tree& tree, const Blocks& blocks, bool analyse);

  Context& context() { return context_; }
  /// Null if the block cannot run.
  const State* stateAt(size_t block) const { return solution_.stateAt(block); }

private:
  /// False if it takes too long.
  bool solve(llvm::ArrayRef<VariableId> tracked);

  Context context_;
  DataFlow<State> solution_{0};
};

} // namespace motley::blandfruit
