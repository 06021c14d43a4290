// Messages as text for a terminal.
#pragma once

#include "motley/Support/Diagnostics.h"

namespace motley {

/// Each with its line and a caret, and with control characters escaped.
std::string render(const DiagnosticEngine& diagnostics, const SourceManager& sources,
                   bool withWarnings, bool inColour);

} // namespace motley
