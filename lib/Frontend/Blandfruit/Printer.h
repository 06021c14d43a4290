// The `ast` dump.
#pragma once

#include "Tree.h"

namespace llvm {
class raw_ostream;
}

namespace motley::blandfruit {

void printTree(const Tree& tree, const SourceManager& sources, llvm::raw_ostream& out);

} // namespace motley::blandfruit
