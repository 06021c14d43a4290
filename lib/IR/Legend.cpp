#include "motley/IR/Legend.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::ir {

void dropLegend(Module& module) {
  if (!module.legend) return;
  std::vector<bool> isRead(module.legend->labelCount);
  auto labelOf = [&](const Function& function, const Instruction& access) {
    Variable variable = access.variable();
    return variable.isGlobal() ? module.globals[variable.global()].label
                               : function.locals[variable.local()].label;
  };
  // A text and its code share a label, and only those that are not counted are kept for show.
  auto isKept = [&](const Function& function, const Instruction& access, Opcode opcode) {
    return access.opcode == opcode && labelOf(function, access) &&
           !module.typeOf(function, access.variable()).isCounted();
  };
  for (const Function& function : module.functions)
    for (const Block& block : function.blocks)
      for (const Instruction& instruction : block.instructions)
        if (isKept(function, instruction, Opcode::Load))
          isRead[labelOf(function, instruction).index] = true;

  for (Function& function : module.functions) {
    for (Block& block : function.blocks)
      llvm::erase_if(block.instructions, [&](const Instruction& instruction) {
        return instruction.opcode == Opcode::Probe ||
               (isKept(function, instruction, Opcode::Store) &&
                !isRead[labelOf(function, instruction).index]);
      });
    for (Local& local : function.locals) local.label = {};
  }
  for (Global& global : module.globals) global.label = {};
  module.legend.reset();
}

} // namespace motley::ir
