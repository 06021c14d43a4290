// A hot part of a function, cut into blocks that a failed guard can start again.
#pragma once

#include "motley/IR/ControlFlow.h"

#include <algorithm>
#include <set>

namespace motley::passes {

struct Region {
  ir::FunctionId function;
  std::vector<ir::BlockId> blocks; ///< Ordinary ones, in increasing order.
  /// The blocks that follow a call, after which variables have to be tested again.
  std::set<ir::BlockId> afterCalls;

  bool contains(ir::BlockId block) const {
    return std::binary_search(blocks.begin(), blocks.end(), block);
  }
};

/// Whether its narrow form may find that the result does not fit.
bool mayNeedGuard(const ir::Function& function, const ir::Instruction& instruction);

/// Whether the narrow version of a block can run this instruction and still abandon the block.
/// Stores of wide numbers count, since it puts them off until its last guard has passed.
bool isRepeatable(const ir::Function& function, const ir::Instruction& instruction);

/// Cuts the region's blocks so that in each, everything before a guard is repeatable. A failed
/// guard can then simply start the same block in the general version.
void cutAtEffects(ir::Module& module, Region& region);

} // namespace motley::passes
