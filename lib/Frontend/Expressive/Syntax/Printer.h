// The `ast` dump: each sentence, with the grouping that was chosen and the types of its variables.
#pragma once

#include "Tree.h"

#include <llvm/Support/raw_ostream.h>

namespace motley::expressive {

void printTree(const Tree& tree, const SourceManager& sources, llvm::raw_ostream& out);

} // namespace motley::expressive
