// These languages lack operators, so scripts find a remainder by subtracting, and copy a number by
// counting up to it. Where a loop only steps counters, this works out on the way in how many passes
// are sure to come round, and moves the counters on by that many steps at once.
//
// The loop itself stays, and runs whatever is left. So if a guard fails, because a number is not
// whole, would overflow or never meets its bound, the loop just runs as written: for ever, if need
// be.
#include "Analysis/Liveness.h"
#include "Analysis/Repetition.h"
#include "Editing/Rewrite.h"
#include "Passes.h"
#include "Solver.h"
#include "motley/Support/Budget.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::passes {

using namespace ir;

namespace {

/// In instructions.
constexpr size_t MaxLoopSize = 150;
/// Each makes some hundred instructions more.
constexpr Budget MaxSolvedLoops{40};

using Solvable = std::pair<Loop, Recurrence>;

void solveIn(Builder& builder, llvm::ArrayRef<Solvable> loops) {
  Function& function = builder.function();
  Liveness liveness(function, [&](LocalId local) {
    return llvm::any_of(loops, [&](const Solvable& each) {
      return llvm::is_contained(each.second.outputs, Variable(local));
    });
  });
  for (const auto& [loop, recurrence] : loops) {
    BlockId header = loop.front();
    bool needsOutputs = llvm::any_of(recurrence.outputs, [&](Variable output) {
      return !output.isLocal() || liveness.isLiveAt(header, output.local());
    });
    // The last pass would set only those of the path that it takes.
    if (needsOutputs && recurrence.wheel) continue;
    BlockId entrance(function.blocks.size());
    for (BlockId from : function.blocks.ids())
      if (!llvm::binary_search(loop, from))
        std::ranges::replace(function.blocks[from].successors, header, entrance);
    builder.moveTo(builder.addBlock("solve"));
    builder.setLoc(function.blocks[header].terminator().loc);
    skipPasses(builder, recurrence, header, needsOutputs);
  }
  orderBlocks(function);
}

} // namespace

void solveLoops(Module& module) {
  IdVector<FunctionId, int> repetition = repetitionOf(module);
  size_t count = 0;
  for (FunctionId id : module.functions.ids()) {
    if (repetition[id] == OnlyRarely) continue;
    const Function& function = module.functions[id];
    std::vector<Solvable> solvable;
    for (Loop& loop : innermostLoops(function, outermostLoops(function))) {
      if (count == MaxSolvedLoops || instructionCount(function, loop) > MaxLoopSize) continue;
      std::optional<Recurrence> recurrence = findRecurrence(function, loop);
      if (!recurrence) continue;
      solvable.emplace_back(std::move(loop), std::move(*recurrence));
      ++count;
    }
    Builder builder(module, id);
    if (!solvable.empty()) solveIn(builder, solvable);
  }
}

} // namespace motley::passes
