#include "Repetition.h"

#include "CallGraph.h"
#include "motley/IR/ControlFlow.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::passes {

using namespace ir;

constexpr int MaxLoopDepth = 4;

IdVector<BlockId, int> loopDepths(const Function& function) {
  IdVector<BlockId, int> depths(function.blocks.size());
  std::vector<Loop> loops = outermostLoops(function);
  for (int depth = 1; depth <= MaxLoopDepth; ++depth) {
    for (const Loop& loop : std::exchange(loops, {})) {
      for (BlockId block : loop) depths[block] = depth;
      llvm::append_range(loops, innerLoops(function, loop));
    }
  }
  return depths;
}

IdVector<FunctionId, int> repetitionOf(const Module& module) {
  CallGraph graph(module, Calls::Ordinary);
  std::vector<int> ofComponent(graph.components.size(), OnlyRarely);
  ofComponent[graph.componentOf[module.entry]] = 0;
  // The interpreter has seen these called over and over.
  for (FunctionId id : module.functions.ids())
    if (module.functions[id].isHot && id != module.entry) ofComponent[graph.componentOf[id]] = 1;

  IdVector<FunctionId, int> repetition(module.functions.size(), OnlyRarely);
  for (auto [index, component] : llvm::enumerate(graph.components)) {
    if (ofComponent[index] == OnlyRarely) continue;
    int own = ofComponent[index] + (component.isCycle ? 1 : 0);
    for (uint32_t node : component.nodes) {
      repetition[FunctionId(node)] = own;
      if (graph.callees[node].empty()) continue;
      const Function& function = module.functions[FunctionId(node)];
      IdVector<BlockId, int> depths = loopDepths(function);
      for (BlockId id : function.blocks.ids()) {
        for (const Instruction& instruction : function.blocks[id].instructions) {
          if (instruction.opcode != Opcode::Call || function.blocks[id].isRare()) continue;
          int& callee = ofComponent[graph.componentOf[instruction.callee()]];
          callee = std::max(callee, own + depths[id]);
        }
      }
    }
  }
  return repetition;
}

} // namespace motley::passes
