// The `ast` dump of a Numskull script.
#pragma once

#include "Tree.h"
#include "motley/Support/Dump.h"

namespace motley::numskull {

void printTree(const Tree& tree, const SourceManager& sources, Dump dump);

} // namespace motley::numskull
