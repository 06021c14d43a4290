// A misspelt name in a `Let` is no error: it makes another variable.
#pragma once

#include "Syntax/Tree.h"
#include "motley/Support/Diagnostics.h"

namespace motley::fluentc {

/// Only for whole scripts, since at the prompt a later entry may read any variable.
void warnOfNearDuplicates(const Tree& tree, DiagnosticEngine& diagnostics);

} // namespace motley::fluentc
