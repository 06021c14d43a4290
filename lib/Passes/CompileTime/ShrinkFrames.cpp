// Saves stack in a long recursive function that LLVM will not optimise. Such code gives most values
// a place of their own in the frame, but of a split function only the variables and one piece are
// there during a call.
#include "Analysis/CallGraph.h"
#include "Partition.h"
#include "Passes.h"
#include "Split.h"

namespace motley::passes {

using namespace ir;

void shrinkFrames(Module& module) {
  CallGraph graph(module, Calls::All);
  IdVector<FunctionId, bool> isSplit(module.functions.size());
  for (FunctionId id : module.functions.ids())
    if (FunctionId outer = module.functions[id].outer) isSplit[id] = isSplit[outer] = true;
  for (FunctionId id : module.functions.ids()) {
    const Function& function = module.functions[id];
    if (graph.isRecursive(id) && !function.isHot && !isSplit[id] &&
        function.instructionCount() > PieceSize)
      splitFunction(module, id, /*isRecursive=*/true);
  }
}

} // namespace motley::passes
