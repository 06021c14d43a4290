// A comment is a question: whatever stands between the end of a sentence and a `?`.
#pragma once

#include "Lexer.h"

namespace motley::fluentc {

/// Gives the tokens that are code.
std::vector<Token> removeComments(std::vector<Token> tokens, DiagnosticEngine& diagnostics);

} // namespace motley::fluentc
