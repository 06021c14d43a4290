// Translates a checked script to Motley IR.
#pragma once

#include "Analysis/Vocabulary.h"
#include "motley/IR/Legend.h"

namespace motley::expressive {

ir::Module lowerScript(const Tree& tree, const Vocabulary& vocabulary, ir::Detail detail);

} // namespace motley::expressive
