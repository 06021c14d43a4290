// Finds the titles, sentences and blocks of a script.
#pragma once

#include "Tree.h"

namespace motley::expressive {

/// The tree is complete only if no error has been reported.
Tree parse(Text text, DiagnosticEngine& diagnostics);

} // namespace motley::expressive
