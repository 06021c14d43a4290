// The `ast` dump, which shows how each sentence was grouped.
#pragma once

#include "Tree.h"
#include "motley/Support/Dump.h"

namespace motley::fluentc {

void printTree(const Tree& tree, Dump dump);

} // namespace motley::fluentc
