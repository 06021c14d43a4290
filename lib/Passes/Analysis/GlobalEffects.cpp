#include "GlobalEffects.h"

#include "Editing/Rewrite.h"
#include "motley/Support/Budget.h"

namespace motley::passes {

using namespace ir;

/// Past this many pairs of a function and a global, every call is taken to touch everything.
constexpr Budget MaxEffectBits{200'000'000};

GlobalEffects::GlobalEffects(const Module& module)
    : graph_(module, Calls::All),
      knowsNothing_(module.isOpen ||
                    uint64_t{module.functions.size()} * module.globals.size() > MaxEffectBits) {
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
