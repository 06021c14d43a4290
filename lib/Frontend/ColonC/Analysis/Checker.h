// Gives each name and each term its type, and reports those that do not fit.
#pragma once

#include "Syntax/Tree.h"
#include "motley/Support/Diagnostics.h"

namespace motley::colonc {

void checkTypes(Tree& tree, const SourceFile& file, DiagnosticEngine& diagnostics);

} // namespace motley::colonc
