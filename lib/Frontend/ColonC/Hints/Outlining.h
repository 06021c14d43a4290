// Outlines a script, for the warnings that the languages share.
#pragma once

#include "Syntax/Tree.h"
#include "motley/Support/Diagnostics.h"

namespace motley::colonc {

void warnFromOutline(const Tree& tree, DiagnosticEngine& diagnostics);

} // namespace motley::colonc
