// Splitting one function into pieces.
#pragma once

#include "motley/IR/Module.h"

namespace motley::passes {

/// Adds a function for each piece that `partition` finds, and leaves the original to call them.
void splitFunction(ir::Module& module, ir::FunctionId id, bool isRecursive);

} // namespace motley::passes
