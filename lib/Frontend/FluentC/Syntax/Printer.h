// The `ast` dump, which shows how each sentence was grouped.
#pragma once

#include "Tree.h"

#include <llvm/Support/raw_ostream.h>

namespace motley::fluentc {

void printTree(const Tree& tree, llvm::raw_ostream& out);

} // namespace motley::fluentc
