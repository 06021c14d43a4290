// Turns a parsed script into Motley IR.
#pragma once

#include "Analysis/InferredKinds.h"
#include "motley/IR/Module.h"

namespace motley::fluentc {

/// An open module is an entry at the prompt, and its facts must assume nothing.
ir::Module lowerScript(const Tree& tree, const Facts& facts, bool isOpen);

} // namespace motley::fluentc
