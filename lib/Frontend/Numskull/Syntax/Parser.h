// From Numskull's source text to its lines.
#pragma once

#include "Tree.h"
#include "motley/Support/Diagnostics.h"

namespace motley::numskull {

/// The tree is whole only if no error was reported.
Tree parse(const SourceFile& file, DiagnosticEngine& diagnostics);

} // namespace motley::numskull
