// The `ast` dump of a :c script.
#pragma once

#include "Tree.h"

#include <llvm/Support/raw_ostream.h>

namespace motley::colonc {

void printTree(const Tree& tree, const SourceManager& sources, llvm::raw_ostream& out);

} // namespace motley::colonc
