// A hot part of a function, and the plan for its narrow version: the form of every wide variable
// at the start of every block, and the form of every value.
#pragma once

#include "CallGraph.h"
#include "Guesses.h"
#include "motley/IR/ControlFlow.h"

#include <map>
#include <set>

namespace motley::passes {

struct Region {
  ir::FunctionId function;
  std::vector<ir::BlockId> blocks; ///< Ordinary ones, in increasing order.
  /// The blocks that follow a call, after which variables have to be tested again.
  std::set<ir::BlockId> afterCalls;

  bool contains(ir::BlockId block) const {
    return std::binary_search(blocks.begin(), blocks.end(), block);
  }
};

/// Whether the narrow version of a block can run this instruction and still abandon the block.
/// Stores of wide numbers count, since it puts them off until its last guard has passed.
bool isRepeatable(const ir::Function& function, const ir::Instruction& instruction);

/// Cuts the region's blocks so that in each, everything before a guard is repeatable. A failed
/// guard can then simply start the same block in the general version.
void cutAtEffects(ir::Module& module, Region& region);

class Liveness;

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
  std::vector<ir::BlockId> entries;
  std::map<ir::BlockId, State> atStart;
  llvm::DenseMap<uint32_t, Form> values; ///< Absent means wide.

  /// Whether the narrow version would be any faster.
  bool isWorthwhile = false;
  /// Whether a run may well stay in the general version, which then has to be quick too.
  bool isDoubtful = false;
};

Plan planRegion(const ir::Module& module, const Region& region, const Guesses& guesses,
                const Effects& effects, const Liveness& liveness,
                const ir::Predecessors& predecessors);

/// The ways between the general and the narrow versions of a function's regions.
struct Crossings {
  /// For each entry, the block that goes on to the narrow version if the guesses hold.
  std::map<ir::BlockId, ir::BlockId> tests;
  /// The blocks that go to the general version because a guess or a guard has failed.
  std::set<ir::BlockId> failures;
};

void addNarrowVersion(ir::Module& module, const Region& region, const Plan& plan,
                      const Effects& effects, const Liveness& liveness, Crossings& crossings);

} // namespace motley::passes
