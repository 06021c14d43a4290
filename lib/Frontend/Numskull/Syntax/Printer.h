// The `ast` dump of a Numskull script.
#pragma once

#include "Tree.h"

#include <llvm/Support/raw_ostream.h>

namespace motley::numskull {

void printTree(const Tree& tree, const SourceManager& sources, llvm::raw_ostream& out);

} // namespace motley::numskull
