// A `Let` of a name that only looks like a variable's makes another variable.
#pragma once

#include "Syntax/Tree.h"
#include "motley/Support/LookalikeNames.h"

namespace motley::fluentc {

/// Adds the script's globals and functions to `globals`. At the prompt, that scope lies inside the
/// one of the earlier entries.
void warnOfLookalikes(const Tree& tree, LookalikeNames& globals, DiagnosticEngine& diagnostics);

} // namespace motley::fluentc
