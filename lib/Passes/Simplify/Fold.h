// Works out, within one block, what is already known at compile time.
#pragma once

#include "motley/IR/Module.h"

namespace motley::passes {

/// Reuses values that were just stored or loaded, computes conditions on constants, drops checks
/// that hold, and turns a branch on a constant into a jump. Arithmetic is left to LLVM.
void foldBlock(const ir::Function& function, ir::Block& block);

} // namespace motley::passes
