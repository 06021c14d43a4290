#include "CallGraph.h"

#include "Rewrite.h"
#include "motley/IR/ControlFlow.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::passes {

using namespace ir;

namespace {
constexpr int MaxLoopDepth = 4;
/// Past this many pairs of a function and a global, every call is taken to touch everything.
constexpr size_t MaxEffectBits = 200'000'000;
} // namespace

CallGraph::CallGraph(const Module& module, Calls calls)
    : callees(module.functions.size()), componentOf(module.functions.size()) {
  // Nothing calls the entry, so a huge script with no other function need not be walked.
  bool mayHaveCalls = module.functions.size() > 1;
  for (FunctionId id : IdRange<FunctionId>{mayHaveCalls ? module.functions.size() : 0}) {
    auto& edges = callees[id.index];
    for (const Block& block : module.functions[id].blocks) {
      if (calls == Calls::Ordinary && block.isRare()) continue;
      for (const Instruction& instruction : block.instructions)
        if (instruction.opcode == Opcode::Call) edges.push_back(instruction.callee().index);
    }
    llvm::sort(edges);
    edges.erase(llvm::unique(edges), edges.end());
  }
  components = componentsOf(callees);
  for (uint32_t index = 0; index < components.size(); ++index)
    for (uint32_t node : components[index].nodes) componentOf[FunctionId(node)] = index;
}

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
  // A later entry at the prompt may call an exported function in a loop.
  for (FunctionId id : module.functions.ids())
    if (id == module.entry || module.functions[id].linkage == Linkage::Exported)
      ofComponent[graph.componentOf[id]] = id == module.entry ? 0 : 1;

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

Effects::Effects(const Module& module)
    : graph_(module, Calls::All),
      knowsNothing_(module.isOpen ||
                    module.functions.size() * module.globals.size() > MaxEffectBits) {
  if (knowsNothing_) return;
  writes_.assign(graph_.components.size(), llvm::BitVector(module.globals.size()));
  touches_ = writes_;
  for (size_t index = graph_.components.size(); index-- > 0;) {
    for (uint32_t node : graph_.components[index].nodes) {
      if (FunctionId(node) == module.entry) continue;
      forEachAccess(module.functions[FunctionId(node)],
                    [&](Variable variable, const Instruction& access) {
                      if (!variable.isGlobal()) return;
                      touches_[index].set(variable.index);
                      if (access.opcode != Opcode::Load) writes_[index].set(variable.index);
                    });
      for (uint32_t callee : graph_.callees[node]) {
        writes_[index] |= writes_[graph_.componentOf[FunctionId(callee)]];
        touches_[index] |= touches_[graph_.componentOf[FunctionId(callee)]];
      }
    }
  }
}

} // namespace motley::passes
