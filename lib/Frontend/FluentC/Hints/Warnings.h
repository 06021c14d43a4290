// Sentences that are valid, but almost surely not grouped as their writer thinks.
#pragma once

#include "Syntax/Tree.h"
#include "motley/Support/Diagnostics.h"

namespace motley::fluentc {

void reportWarnings(const Tree& tree, const SourceManager& sources, DiagnosticEngine& diagnostics);

} // namespace motley::fluentc
