// The `ast` dump.
#pragma once

#include "Tree.h"

#include <llvm/Support/raw_ostream.h>

namespace motley::blandfruit {

void printTree(const Tree& tree, const SourceManager& sources, llvm::raw_ostream& out);

} // namespace motley::blandfruit
