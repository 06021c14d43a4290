// Translates a checked script to Motley IR.
#pragma once

#include "Vocabulary.h"
#include "motley/Frontend/Frontend.h"

namespace motley::expressive {

ir::Module lower(const Tree& tree, const Vocabulary& vocabulary, const LowerOptions& options);

} // namespace motley::expressive
