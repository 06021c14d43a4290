// Lets Ctrl-C stop an entry at the prompt: whatever runs for long passes a back edge or a call.
#include "Editing/Rewrite.h"
#include "Passes.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::passes {

using namespace ir;

void pollInterrupts(Module& module) {
  if (!module.isOpen) return;
  for (FunctionId id : module.functions.ids()) {
    Function& function = module.functions[id];
    orderBlocks(function);
    Builder builder(module, id);
    for (BlockId block : function.blocks.ids()) {
      bool polls = llvm::any_of(function.blocks[block].successors,
                                [&](BlockId next) { return next <= block; });
      polls |= block == Function::Entry && function.linkage == Linkage::Exported;
      if (!polls) continue;
      std::vector<Instruction> code = builder.reopen(block);
      builder.setLoc(code.front().loc);
      builder.call(Runtime::core_check_interrupt);
      for (Instruction& instruction : code) builder.keep(std::move(instruction));
    }
  }
}

} // namespace motley::passes
