// Warnings about commands that cannot do what their author meant.
#pragma once

#include "Analysis/Flow.h"
#include "Syntax/Lexer.h"
#include "motley/Support/Diagnostics.h"

namespace motley::blandfruit {

void reportWarnings(const Lexer& lexer, Flow& flow, DiagnosticEngine& diagnostics);

} // namespace motley::blandfruit
