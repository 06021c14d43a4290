#include "CallGraph.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::passes {

using namespace ir;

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

} // namespace motley::passes
