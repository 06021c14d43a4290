// Decodes the commands that control can reach.
#pragma once

#include "Lexer.h"
#include "Tree.h"

namespace motley::blandfruit {

/// The value of integer text, cut down to a size that no script reaches; nothing for other text.
std::optional<int64_t> readInteger(std::string_view text);

/// It cannot fail: a malformed command is an error only if it runs. The tree refers to the lexer's
/// text.
Tree parse(const Lexer& lexer);

} // namespace motley::blandfruit
