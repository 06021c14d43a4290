// Which globals a recursive function leaves as it found them.
#pragma once

#include "Analysis/GlobalEffects.h"

#include <llvm/ADT/ArrayRef.h>

#include <map>
#include <set>

namespace motley::passes {

using RestoredGlobals = std::map<ir::FunctionId, std::set<ir::GlobalId>>;

/// For each function of a cycle, those of `globals` that hold at every return what they held at the
/// call. Nothing else that the cycle calls may write them.
RestoredGlobals findRestoredGlobals(const ir::Module& module, const GlobalEffects& effects,
                                    const Component& cycle, llvm::ArrayRef<ir::GlobalId> globals);

} // namespace motley::passes
