// Translates a checked script to Motley IR.
#pragma once

#include "Analysis/Vocabulary.h"

namespace motley::expressive {

ir::Module lowerScript(const Tree& tree, const Vocabulary& vocabulary);

} // namespace motley::expressive
