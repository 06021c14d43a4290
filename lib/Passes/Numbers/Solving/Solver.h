// The code that moves a loop's counters on by many passes at once.
#pragma once

#include "Recurrence.h"
#include "motley/IR/Builder.h"

namespace motley::passes {

/// Writes it where the builder stands, and ends every path with a jump to `loop`. Only a pass that
/// really runs can set the outputs, so if those matter the last one must be left.
void skipPasses(ir::Builder& builder, const Recurrence& recurrence, ir::BlockId loop,
                bool leavesLastPass);

} // namespace motley::passes
