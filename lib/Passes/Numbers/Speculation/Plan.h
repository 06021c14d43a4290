// The plan for a region's narrow version: the form of every wide variable at the start of every
// block, and the form of every value.
#pragma once

#include "Analysis/GlobalEffects.h"
#include "Analysis/Liveness.h"
#include "GuessForms.h"
#include "Region.h"

#include <llvm/ADT/DenseMap.h>

#include <map>

namespace motley::passes {

struct Plan {
  /// One form for each of `variables`.
  struct State {
    std::vector<Form> forms;
    bool join(const State& other);
  };

  std::vector<ir::Variable> variables;
  std::map<ir::Variable, size_t> indexOf;
  /// A variable that the region never stores stays valid beside its narrow copy.
  std::vector<bool> isStored;
  /// These are stored whenever their narrow copy is, so no way out has to write them back.
  std::set<ir::Variable> writtenThrough;
  std::vector<ir::BlockId> entries;
  std::map<ir::BlockId, State> atStart;
  llvm::DenseMap<ir::ValueId, Form> values; ///< Absent means wide.

  /// Whether the narrow version would be any faster.
  bool isWorthwhile = false;
  /// Whether a run may well stay in the general version, which then has to be quick too.
  bool isDoubtful = false;
};

Plan planRegion(const ir::Module& module, const Region& region, const Guesses& guesses,
                const GlobalEffects& effects, const Liveness& liveness,
                const ir::Predecessors& predecessors);

} // namespace motley::passes
