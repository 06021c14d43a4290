// Blandfruit to Motley IR.
#pragma once

#include "Analysis/Flow.h"
#include "motley/IR/Module.h"

namespace motley::blandfruit {

ir::Module lowerScript(Flow& flow, SourceLoc start, bool mayBeTraced);

} // namespace motley::blandfruit
