// The `ast` dump: each sentence, with the grouping that was chosen and the types of its variables.
#pragma once

#include "Tree.h"
#include "motley/Support/Dump.h"

namespace motley::expressive {

void printTree(const Tree& tree, const SourceManager& sources, Dump dump);

} // namespace motley::expressive
