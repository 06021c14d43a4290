#include "Partition.h"

#include "Budgets.h"
#include "motley/IR/ControlFlow.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::passes {

using namespace ir;

namespace {

/// A tangle of jumps can lose one block a level, so past this it is cut anywhere.
constexpr Budget MaxLevels{6};

void addBlock(const Function& function, BlockId block, std::vector<Piece>& pieces) {
  size_t size = function.blocks[block].instructions.size();
  if (pieces.empty() || pieces.back().isLoop || pieces.back().size + size > PieceSize)
    pieces.emplace_back();
  pieces.back().blocks.push_back(block);
  pieces.back().size += size;
}

bool hasCalls(const Function& function, const Loop& loop) {
  return llvm::any_of(loop, [&](BlockId block) {
    return llvm::any_of(function.blocks[block].instructions,
                        [](const Instruction& each) { return each.opcode == Opcode::Call; });
  });
}

void addBlocks(const Function& function, llvm::ArrayRef<BlockId> blocks, bool isRecursive,
               size_t level, std::vector<Piece>& pieces) {
  for (const Component& component : componentsOf(graphAmong(function, blocks))) {
    Loop loop;
    for (uint32_t node : component.nodes) loop.push_back(blocks[node]);
    size_t size = instructionCount(function, loop);
    size_t limit = isRecursive && hasCalls(function, loop) ? PieceSize : MaxWholeLoop;
    if (component.isCycle && size <= limit) {
      pieces.push_back({std::move(loop), size, true});
    } else if (component.isCycle && level < MaxLevels) {
      addBlock(function, loop.front(), pieces);
      addBlocks(function, llvm::ArrayRef(loop).drop_front(), isRecursive, level + 1, pieces);
    } else {
      for (BlockId block : loop) addBlock(function, block, pieces);
    }
  }
}

} // namespace

std::vector<Piece> partition(const Function& function, bool isRecursive) {
  std::vector<BlockId> blocks;
  for (BlockId id : function.blocks.ids())
    if (id != Function::Entry) blocks.push_back(id);
  std::vector<Piece> pieces;
  addBlocks(function, blocks, isRecursive, 0, pieces);
  return pieces;
}

} // namespace motley::passes
