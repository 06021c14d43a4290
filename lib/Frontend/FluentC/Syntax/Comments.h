// A comment is a question: whatever stands between the end of a sentence and a `?`.
#pragma once

#include "Lexer.h"

namespace motley::fluentc {

/// Its tokens, the last of them the `?`.
using Comment = std::vector<Token>;

/// Leaves the tokens that are code, and gives the comments in order.
std::vector<Comment> takeComments(std::vector<Token>& tokens);

} // namespace motley::fluentc
