// Parses the line that begins a function.
#pragma once

#include "Tree.h"

namespace motley::expressive {

/// Fills in all but the function's body, and gives whether the title is sound.
bool parseTitle(const Text& text, Span line, Function& function, DiagnosticEngine& diagnostics);

} // namespace motley::expressive
