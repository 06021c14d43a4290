// Writes the narrow version of a region, as its plan says.
#pragma once

#include "Plan.h"

namespace motley::passes {

/// The ways between the general and the narrow versions of a function's regions.
struct Crossings {
  /// For each entry, the block that goes on to the narrow version if the guesses hold.
  std::map<ir::BlockId, ir::BlockId> tests;
  /// The blocks that go to the general version because a guess or a guard has failed.
  std::set<ir::BlockId> failures;
};

void addNarrowVersion(ir::Module& module, const Region& region, const Plan& plan,
                      const GlobalEffects& effects, const Liveness& liveness, Crossings& crossings);

} // namespace motley::passes
