#include "Pinning.h"

#include "Analysis/Repetition.h"
#include "motley/Support/Budget.h"

#include <llvm/ADT/STLExtras.h>

#include <map>

namespace motley::passes {

using namespace ir;

namespace {

/// Variables times guards.
constexpr Budget MaxHandOvers{600};
constexpr Budget MinUnpinned{4};

struct Usage {
  size_t weight = 0;
  size_t liveBlocks = 0;
  bool isStored = false;
};

} // namespace

std::set<Variable> pinSurplusVariables(Module& module, const Region& region,
                                       const IdVector<BlockId, int>& loopDepths,
                                       const Liveness& liveness) {
  Function& function = module.functions[region.function];
  std::map<Variable, Usage> usages;
  size_t guards = 0;
  for (BlockId id : region.blocks) {
    const std::vector<Instruction>& code = function.blocks[id].instructions;
    for (const Instruction& instruction : code) {
      Variable variable = instruction.accessed();
      if (!variable) continue;
      usages[variable].weight += weightAtDepth(loopDepths[id]);
      usages[variable].isStored |= instruction.opcode == Opcode::Store;
    }
    guards += llvm::count_if(code, [&](const auto& each) { return mayNeedGuard(function, each); });
  }
  for (BlockId id : region.blocks)
    for (LocalId local : liveness.liveAt(id))
      if (auto usage = usages.find(local); usage != usages.end()) ++usage->second.liveBlocks;

  // A temporary is handed across only at the few guards in its short life.
  std::vector<std::pair<size_t, Variable>> ranked;
  for (auto [variable, usage] : usages) {
    bool isTemporary = variable.isLocal() && liveness.isTracked(variable.local()) &&
                       usage.liveBlocks * 4 < region.blocks.size();
    if (usage.isStored && !isTemporary) ranked.emplace_back(usage.weight, variable);
  }
  llvm::sort(ranked, std::greater<>());
  size_t unpinned = std::max<size_t>(MinUnpinned, MaxHandOvers / std::max<size_t>(guards, 1));
  std::set<Variable> surplus;
  for (auto [weight, variable] : llvm::drop_begin(ranked, std::min(unpinned, ranked.size()))) {
    surplus.insert(variable);
    (variable.isGlobal() ? module.globals[variable.global()].isPinned
                         : function.locals[variable.local()].isPinned) = true;
  }
  return surplus;
}

} // namespace motley::passes
