// Edits that several passes make.
#pragma once

#include "motley/IR/Builder.h"
#include "motley/IR/ControlFlow.h"

#include <llvm/ADT/DenseMap.h>

namespace motley::passes {

/// Whether it has any list or bigint. It is quick: a huge function is slow to walk for nothing.
bool usesCountedTypes(const ir::Function& function);

/// Drops the blocks that nothing reaches, and numbers the rest as ir::reachableBlocks orders them.
void orderBlocks(ir::Function& function);

/// Marks a block rare if it fails, or if only rare blocks lead to it.
void spreadRarity(ir::Function& function);

/// Drops the instructions of a block that have no effect and whose results nothing uses.
void removeDeadCode(const ir::Function& function, ir::Block& block);

/// Drops the private functions that the entry cannot reach.
void removeUnusedFunctions(ir::Module& module);

/// Drops the locals that no instruction names, other than parameters.
void removeUnusedLocals(ir::Function& function);

/// Cuts a block before each of the positions, which increase, and gives the new blocks. A value
/// that crosses a cut is made again if it is a constant or an unchanged variable, and is otherwise
/// carried in a new local.
llvm::SmallVector<ir::BlockId> cutBlock(ir::Module& module, ir::FunctionId function,
                                        ir::BlockId block, llvm::ArrayRef<size_t> positions);

/// A copy of a block of `source` whose values are new ones of `target`.
ir::Block copyBlock(const ir::Function& source, ir::BlockId block, ir::Function& target);

/// Adds a copy of a loop's blocks, in their order, and gives the first. It leaves for the same
/// blocks as the original, and nothing leads to it yet.
ir::BlockId copyLoop(ir::Function& function, const ir::Loop& loop);

/// Does again, with other operands, what an instruction of the builder's function does.
ir::Builder::Values emitCopy(ir::Builder& builder, const ir::Instruction& instruction,
                             llvm::ArrayRef<ir::ValueId> operands);

/// Adds parameters after the existing ones. The other locals move up, so add them all at once.
void addParameters(ir::Function& function, llvm::ArrayRef<ir::Local> parameters);

template <typename Function, typename Visit>
void forEachInstruction(Function& function, Visit visit) {
  for (auto& block : function.blocks)
    for (auto& instruction : block.instructions) visit(instruction);
}

/// Visits the variable of each Load, Store and Take, with its instruction.
template <typename Function, typename Visit>
void forEachAccess(Function& function, Visit visit) {
  forEachInstruction(function, [&](auto& instruction) {
    if (auto* variable = std::get_if<ir::Variable>(&instruction.attribute))
      visit(*variable, instruction);
  });
}

} // namespace motley::passes
