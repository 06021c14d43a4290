// Keeps the reuse of a local's buffer from prolonging the life of the value in it.
#pragma once

#include "Analysis/Liveness.h"
#include "motley/IR/Builder.h"

namespace motley::passes {

/// A Clear reads its local, which is then live where it was dead `before`. The dead value may share
/// its buffer, or its elements, with a list that would be copied on its next change. So this
/// empties each of the locals wherever its value used to die.
void emptyEarly(ir::Builder& builder, llvm::ArrayRef<ir::LocalId> locals, const Liveness& before);

} // namespace motley::passes
