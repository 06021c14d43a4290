// Finds where a script starts.
#pragma once

#include "Syntax/Tree.h"

namespace motley::expressive {

/// Sets the tree's start, or reports that it has none.
void findStart(Tree& tree, const SourceFile& file, DiagnosticEngine& diagnostics);

} // namespace motley::expressive
