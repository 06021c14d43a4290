// Describes a script to editors.
#pragma once

#include "Syntax/Tree.h"
#include "motley/Index/Index.h"

namespace motley::colonc {

/// The tree may have errors, and need not have been checked.
void fillIndex(const Tree& tree, const SourceFile& file, index::Index& index);

} // namespace motley::colonc
