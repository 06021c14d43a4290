#include "Liveness.h"

#include "motley/IR/ControlFlow.h"
#include "motley/Support/Budget.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::passes {

using namespace ir;

namespace {

constexpr Budget TotalBudget{8'000'000};
/// Once the total is spent, short ranges are still tracked: they are the temporaries.
constexpr Budget ShortRange{32};

struct Accesses {
  llvm::SmallVector<BlockId, 2> readFirst; ///< Blocks that read it before any write.
  llvm::SmallVector<BlockId, 2> writtenFirst;
  BlockId latest;
};

IdVector<LocalId, Accesses> findAccesses(const Function& function) {
  IdVector<LocalId, Accesses> all(function.locals.size());
  for (BlockId id : function.blocks.ids()) {
    for (const Instruction& instruction : function.blocks[id].instructions) {
      LocalId accessed = instruction.accessedLocal();
      if (!accessed) continue;
      Accesses& accesses = all[accessed];
      if (std::exchange(accesses.latest, id) == id) continue;
      (instruction.opcode == Opcode::Store ? accesses.writtenFirst : accesses.readFirst)
          .push_back(id);
    }
  }
  return all;
}

} // namespace

// Each local is walked backwards from its reads, as far as its writes.
Liveness::Liveness(const Function& function, llvm::function_ref<bool(LocalId)> isOfInterest)
    : isTracked_(function.locals.size()), liveIn_(function.blocks.size()) {
  IdVector<LocalId, Accesses> accesses = findAccesses(function);
  Predecessors predecessors = predecessorsOf(function);
  IdVector<BlockId, LocalId> seenFor(function.blocks.size());
  std::vector<BlockId> range;
  size_t spent = 0;
  for (LocalId local : function.locals.ids()) {
    if (!isOfInterest(local)) continue;
    range.assign(accesses[local].readFirst.begin(), accesses[local].readFirst.end());
    for (BlockId block : range) seenFor[block] = local;
    for (BlockId block : accesses[local].writtenFirst) seenFor[block] = local;

    size_t steps = 0;
    size_t allowed = spent < TotalBudget ? TotalBudget : ShortRange;
    for (size_t next = 0; next < range.size() && steps <= allowed; ++next) {
      steps += predecessors[range[next]].size();
      if (steps > allowed) break;
      for (BlockId earlier : predecessors[range[next]])
        if (std::exchange(seenFor[earlier], local) != local) range.push_back(earlier);
    }
    spent += steps;
    if (steps > allowed) continue;
    isTracked_[local] = true;
    for (BlockId block : range) liveIn_[block].push_back(local);
  }
}

bool Liveness::isLiveAt(BlockId block, LocalId local) const {
  return !isTracked(local) ||
         std::binary_search(liveIn_[block].begin(), liveIn_[block].end(), local);
}

bool Liveness::isLiveAfter(const Block& block, LocalId local) const {
  return llvm::any_of(block.successors, [&](BlockId next) { return isLiveAt(next, local); });
}

} // namespace motley::passes
