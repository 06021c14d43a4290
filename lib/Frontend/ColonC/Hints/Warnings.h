// Finds valid :c that is almost surely not what was meant.
#pragma once

#include "Syntax/Tree.h"
#include "motley/Support/Diagnostics.h"

namespace motley::colonc {

void reportWarnings(const Tree& tree, DiagnosticEngine& diagnostics);

} // namespace motley::colonc
