// Tidies up after a front end or another pass, so that there is less for the rest to look at.
// LLVM would do all this too, but only for hot code, and many times more slowly.
#include "Editing/Rewrite.h"
#include "Fold.h"
#include "Passes.h"
#include "motley/IR/ControlFlow.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::passes {

using namespace ir;

namespace {

/// Sends edges straight past blocks that only jump forwards. The blocks are in order.
void skipEmptyBlocks(Function& function) {
  for (size_t index = function.blocks.size(); index-- > 0;) {
    for (BlockId& next : function.blocks[BlockId(index)].successors) {
      const Block& block = function.blocks[next];
      if (next.index > index && block.instructions.front().opcode == Opcode::Jump &&
          block.frequency == function.blocks[block.successors[0]].frequency)
        next = block.successors[0];
    }
  }
}

void tidy(Function& function, Block& block) {
  foldBlock(function, block);
  removeDeadCode(function, block);
}

void foldBlocks(Function& function) {
  for (Block& block : function.blocks) tidy(function, block);
}

void mergeBlocks(Function& function) {
  Predecessors predecessors = predecessorsOf(function);
  for (Block& block : function.blocks) {
    bool hasGrown = false;
    while (block.successors.size() == 1 && predecessors[block.successors[0]].size() == 1) {
      Block& next = function.blocks[block.successors[0]];
      if (block.terminator().opcode != Opcode::Jump || next.frequency != block.frequency) break;
      block.instructions.pop_back();
      llvm::append_range(block.instructions, std::exchange(next.instructions, {}));
      block.successors = std::exchange(next.successors, {});
      block.cases = std::move(next.cases);
      hasGrown = true;
    }
    if (hasGrown) tidy(function, block);
  }
}

/// Folding removes edges, which lets blocks merge, which gives more to fold. Gives whether any
/// block went, in which case another round may find more.
bool simplifyBlocks(Function& function) {
  size_t before = function.blocks.size();
  if (before == 0) return false;
  for (auto* step : {foldBlocks, mergeBlocks, skipEmptyBlocks}) {
    step(function);
    orderBlocks(function);
  }
  spreadRarity(function);
  return function.blocks.size() < before;
}

struct Use {
  bool isRead = false;
  bool isWritten = false;
};

/// A variable that nothing writes is a constant, and one that nothing reads need not be written.
/// Gives the functions that it changed.
IdVector<FunctionId, bool> dropOneSidedVariables(Module& module) {
  std::vector<Use> globals(module.globals.size());
  for (GlobalId id : module.globals.ids()) {
    globals[id.index].isRead = isKeptForShow(module.globals[id]);
    if (module.globals[id].linkage != Linkage::Private) globals[id.index] = {true, true};
  }
  IdVector<FunctionId, std::vector<Use>> locals;
  auto useOf = [&](FunctionId id, Variable variable) -> Use& {
    return (variable.isGlobal() ? globals : locals[id])[variable.index];
  };
  for (const Function& function : module.functions) {
    FunctionId id = locals.add(std::vector<Use>(function.locals.size()));
    for (LocalId local : function.locals.ids())
      locals[id][local.index] = {isKeptForShow(function.locals[local]),
                                 function.isParameter(local)};
    forEachAccess(function, [&](Variable variable, const Instruction& access) {
      Use& use = useOf(id, variable);
      (access.opcode == Opcode::Load ? use.isRead : use.isWritten) = true;
    });
  }

  IdVector<FunctionId, bool> hasChanged(module.functions.size());
  for (FunctionId id : module.functions.ids()) {
    Function& function = module.functions[id];
    forEachAccess(function, [&](Variable variable, Instruction& access) {
      Use use = useOf(id, variable);
      hasChanged[id] |= !use.isRead || !use.isWritten;
      if (use.isWritten) return;
      access.opcode = Opcode::Const;
      access.attribute = zeroOf(module, function.valueTypes[access.result()]);
      if (variable.isGlobal() && module.globals[variable.global()].initial != Attribute())
        access.attribute = module.globals[variable.global()].initial;
    });
    if (!hasChanged[id]) continue;
    for (Block& block : function.blocks)
      llvm::erase_if(block.instructions, [&](const Instruction& instruction) {
        return instruction.opcode == Opcode::Store && !useOf(id, instruction.variable()).isRead;
      });
  }
  return hasChanged;
}

} // namespace

void simplify(Module& module) {
  for (Function& function : module.functions)
    if (simplifyBlocks(function)) simplifyBlocks(function);
  removeUnusedFunctions(module);
  IdVector<FunctionId, bool> hasChanged = dropOneSidedVariables(module);
  for (FunctionId id : module.functions.ids()) {
    if (hasChanged[id]) simplifyBlocks(module.functions[id]);
    removeUnusedLocals(module.functions[id]);
  }
  removeUnusedFunctions(module);
}

} // namespace motley::passes
