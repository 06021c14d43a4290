// From the source text of :c to its tree.
#pragma once

#include "Tree.h"
#include "motley/Support/Diagnostics.h"

namespace motley::colonc {

/// The tree is whole only if no error was reported. It has no types yet.
Tree parse(const SourceFile& file, DiagnosticEngine& diagnostics);

} // namespace motley::colonc
