// The `ast` dump of a :c script.
#pragma once

#include "Tree.h"
#include "motley/Support/Dump.h"

namespace motley::colonc {

void printTree(const Tree& tree, const SourceManager& sources, Dump dump);

} // namespace motley::colonc
