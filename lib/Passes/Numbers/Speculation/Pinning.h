// Keeps the two versions of a region from growing with its variables times its guards.
#pragma once

#include "Analysis/Liveness.h"
#include "Region.h"

namespace motley::passes {

/// Every guard is a way from one version to the other, and every variable in a register has to be
/// handed across at each. So a large region pins all but its busiest variables to memory, where
/// both versions keep them up to date. Gives those variables.
std::set<ir::Variable> pinSurplusVariables(ir::Module& module, const Region& region,
                                           const IdVector<ir::BlockId, int>& loopDepths,
                                           const Liveness& liveness);

} // namespace motley::passes
