// The one way that a script has to take a whole part: it rounds, and steps down if that went up.
#pragma once

#include "motley/IR/Module.h"

namespace motley::passes {

/// If the block ends with `w = round(x); if w > x: w = w - 1`, makes that one call of the runtime,
/// which takes in the division if x is a quotient. Gives whether it did.
bool fuseFloor(ir::Module& module, ir::FunctionId id, ir::BlockId block);

} // namespace motley::passes
