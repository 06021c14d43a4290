// A comment is a question: whatever stands between the end of a sentence and a `?`.
#pragma once

#include "Lexer.h"

namespace motley::fluentc {

/// Gives the tokens that are code. `inValuedFunction` says whether they start inside one, where a
/// `!` can end a sentence.
std::vector<Token> removeComments(std::vector<Token> tokens, DiagnosticEngine& diagnostics,
                                  bool inValuedFunction = false);

} // namespace motley::fluentc
