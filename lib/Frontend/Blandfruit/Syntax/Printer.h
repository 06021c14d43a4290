// The `ast` dump.
#pragma once

#include "Tree.h"
#include "motley/Support/Dump.h"

namespace motley::blandfruit {

void printTree(const Tree& tree, const SourceManager& sources, Dump dump);

} // namespace motley::blandfruit
