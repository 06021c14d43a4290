// Recognises what other languages would write, and says what :c has instead. Each gives whether the
// parser can go on.
#pragma once

#include "Syntax/TokenStream.h"
#include "Syntax/Tree.h"

namespace motley::colonc {

/// Where a statement's ';' should be.
bool explainMissingEnd(TokenStream& tokens, const Statement& statement, bool hasErrors);
/// After the name in a `func` or a `call`, and after the parenthesis that closes it.
bool rejectParameters(TokenStream& tokens, bool isClosed);
/// After an expression: `=>`, `=<`, `and` and `or`.
bool rejectForeignOperator(TokenStream& tokens);
/// `n += 2` and `n++`, seen just after their first symbol.
bool rejectShorthand(TokenStream& tokens, const Token& name, const Token& symbol);

} // namespace motley::colonc
