// Describes a script to editors.
#pragma once

#include "Syntax/Tree.h"
#include "motley/Index/Index.h"

namespace motley::numskull {

/// The tree may lack lines that had errors, and so its brackets their partners.
void fillIndex(const Tree& tree, const SourceFile& file, const SourceManager& sources,
               index::Index& index);

} // namespace motley::numskull
