// Describes a script to an editor.
#pragma once

#include "Dialect.h"
#include "motley/Index/Index.h"

namespace motley::expressive {

/// It reads the file afresh, mending what it can, so the script's own errors are not affected.
void fillIndex(const SourceFile& file, const Dialect& dialect, index::Index& index);

} // namespace motley::expressive
