// Warnings about commands that cannot do what their author meant.
#pragma once

#include "Analysis/Flow.h"
#include "motley/Support/Diagnostics.h"

namespace motley::blandfruit {

void reportWarnings(Flow& flow, DiagnosticEngine& diagnostics);

} // namespace motley::blandfruit
