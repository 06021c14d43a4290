// The errors for what other languages have and this one lacks: comments, and symbols for phrases.
#pragma once

#include "Lexer.h"

namespace motley::expressive {

// The text is read as far as `position`, and `firstOfLine` is the first of that line's tokens.
void reportComment(const Text& text, uint32_t firstOfLine, size_t position,
                   DiagnosticEngine& diagnostics);
/// For any character that begins no token.
void reportSymbol(const Text& text, uint32_t firstOfLine, size_t position,
                  DiagnosticEngine& diagnostics);

} // namespace motley::expressive
