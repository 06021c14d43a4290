// From a :c script to Motley IR.
#pragma once

#include "Syntax/Tree.h"
#include "motley/IR/Legend.h"

namespace motley::colonc {

ir::Module lowerScript(const Tree& tree, SourceLoc start, ir::Detail detail);

} // namespace motley::colonc
