// Blandfruit to Motley IR.
#pragma once

#include "Analysis/Flow.h"
#include "motley/IR/Legend.h"

namespace motley::blandfruit {

ir::Module lowerScript(Flow& flow, SourceLoc start, bool mayBeTraced, ir::Detail detail);

} // namespace motley::blandfruit
