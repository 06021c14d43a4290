// Turns a parsed script into Motley IR.
#pragma once

#include "Analysis/Inference.h"
#include "motley/IR/Legend.h"

namespace motley::fluentc {

/// An open module is an entry at the prompt, for which `inferred` must assume nothing.
ir::Module lowerScript(const Tree& tree, const InferredKinds& inferred, bool isOpen,
                       ir::Detail detail = ir::Detail::None);

} // namespace motley::fluentc
