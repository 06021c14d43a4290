// Leaves in memory the locals of a hot function for which no register could be found anyway. LLVM's
// time grows with the variables that are live at once, times the blocks that they live through, and
// with the square of those that meet at one block.
#include "Analysis/Liveness.h"
#include "Analysis/Repetition.h"
#include "Passes.h"
#include "motley/Support/Budget.h"

#include <llvm/ADT/STLExtras.h>

#include <set>

namespace motley::passes {

using namespace ir;

namespace {

/// More than the processor has registers, so that LLVM still has the choice.
constexpr Budget MaxLiveLocals{48};

/// What a register would save each local, for each block that it would be taken for.
IdVector<LocalId, double> findWorths(const Function& function, const Liveness& liveness) {
  IdVector<BlockId, int> depths = loopDepths(function);
  IdVector<LocalId, double> worths(function.locals.size());
  IdVector<LocalId, double> spans(function.locals.size(), 1);
  for (BlockId id : function.blocks.ids()) {
    for (LocalId local : liveness.liveAt(id)) ++spans[local];
    if (function.blocks[id].isRare()) continue;
    for (const Instruction& instruction : function.blocks[id].instructions)
      if (LocalId local = instruction.accessedLocal())
        worths[local] += static_cast<double>(weightAtDepth(depths[id]));
  }
  for (LocalId local : function.locals.ids()) worths[local] /= spans[local];
  return worths;
}

/// Walks each block backwards. Whenever one local too many is live, the least worthy is pinned.
void pinCrowdsIn(Function& function) {
  Liveness liveness(function, [&](LocalId local) { return !function.locals[local].isPinned; });
  for (LocalId local : function.locals.ids())
    if (!liveness.isTracked(local)) function.locals[local].isPinned = true;
  IdVector<LocalId, double> worths = findWorths(function, liveness);

  std::set<std::pair<double, LocalId>> live;
  auto admit = [&](LocalId local) {
    if (function.locals[local].isPinned) return;
    live.emplace(worths[local], local);
    if (live.size() > MaxLiveLocals)
      function.locals[live.extract(live.begin()).value().second].isPinned = true;
  };
  for (const Block& block : function.blocks) {
    live.clear();
    for (BlockId next : block.successors) llvm::for_each(liveness.liveAt(next), admit);
    for (const Instruction& instruction : llvm::reverse(block.instructions)) {
      LocalId local = instruction.accessedLocal();
      if (!local) continue;
      if (instruction.opcode == Opcode::Store)
        live.erase({worths[local], local});
      else
        admit(local);
    }
  }
}

} // namespace

void pinCrowds(Module& module) {
  for (Function& function : module.functions)
    if (function.isHot && function.locals.size() > MaxLiveLocals) pinCrowdsIn(function);
}

} // namespace motley::passes
