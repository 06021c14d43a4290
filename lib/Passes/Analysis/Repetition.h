// How often code may run, as far as its loops and recursions tell.
#pragma once

#include "motley/IR/Module.h"

namespace motley::passes {

/// How many loops surround each block, up to a few.
IdVector<ir::BlockId, int> loopDepths(const ir::Function& function);

/// For each function, how many loops and recursions surround its busiest call: zero if it runs
/// only a few times, and OnlyRarely if no ordinary code calls it.
inline constexpr int OnlyRarely = -1;
IdVector<ir::FunctionId, int> repetitionOf(const ir::Module& module);

/// What an access counts for: eight times more in each loop around it.
inline size_t weightAtDepth(int loopDepth) { return size_t{1} << (3 * loopDepth); }

} // namespace motley::passes
