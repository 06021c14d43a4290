// Describes a script to editors.
#pragma once

#include "Syntax/Lexer.h"
#include "motley/Index/Index.h"

namespace motley::blandfruit {

void fillIndex(const Lexer& lexer, const Tree& tree, const SourceFile& file,
               const SourceManager& sources, index::Index& index);

} // namespace motley::blandfruit
