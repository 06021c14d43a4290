// Finds the titles, sentences and blocks of an EPL script.
#pragma once

#include "Syntax/Tree.h"

namespace motley::expressive::epl {

/// The tree is complete only if no error has been reported.
Tree parse(Text text, DiagnosticEngine& diagnostics);

} // namespace motley::expressive::epl
