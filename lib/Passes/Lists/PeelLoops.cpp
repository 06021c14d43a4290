// Gives the first pass of a small loop over a table its own copy. LLVM cannot hoist a row's address
// out of the loop, since a failed check may come before it; but once the copy has found the row and
// passed its checks, LLVM sees that the later passes need not.
#include "Editing/Rewrite.h"
#include "Passes.h"
#include "motley/IR/ControlFlow.h"

#include <llvm/ADT/STLExtras.h>

#include <algorithm>

namespace motley::passes {

using namespace ir;

namespace {

/// In instructions.
constexpr size_t MaxLoopSize = 250;

/// Whether it reads rows, and calls nothing that might move them.
bool gainsFromPeeling(const Function& function, const Loop& loop) {
  bool readsRow = false;
  for (BlockId block : loop) {
    for (const Instruction& instruction : function.blocks[block].instructions) {
      Opcode opcode = instruction.opcode;
      if (opcode == Opcode::Call || opcode == Opcode::Set || opcode == Opcode::Push ||
          opcode == Opcode::Concat || opcode == Opcode::Release)
        return false;
      readsRow |= opcode == Opcode::Get && function.valueTypes[instruction.result()].isList();
    }
  }
  return readsRow;
}

bool hasOneWayIn(const Loop& loop, const Predecessors& predecessors) {
  return llvm::all_of(llvm::drop_begin(loop), [&](BlockId block) {
    return llvm::all_of(predecessors[block],
                        [&](BlockId from) { return llvm::binary_search(loop, from); });
  });
}

/// Gives the first block of the copy, whose back edges lead to the original.
BlockId copyFirstPass(Function& function, const Loop& loop) {
  BlockId first = copyLoop(function, loop);
  for (Block& copy : llvm::drop_begin(function.blocks, first.index))
    std::ranges::replace(copy.successors, first, loop.front());
  return first;
}

void peelIn(Function& function) {
  Predecessors predecessors = predecessorsOf(function);
  // For a loop's header, its copy; and for each block of the loop or of its copy, the header.
  IdVector<BlockId, BlockId> firstPasses(function.blocks.size());
  IdVector<BlockId, BlockId> headers(function.blocks.size());
  for (const Loop& loop : innermostLoops(function, outermostLoops(function))) {
    if (instructionCount(function, loop) > MaxLoopSize || !gainsFromPeeling(function, loop) ||
        !hasOneWayIn(loop, predecessors))
      continue;
    firstPasses[loop.front()] = copyFirstPass(function, loop);
    headers.resize(function.blocks.size(), loop.front());
    for (BlockId block : loop) headers[block] = loop.front();
  }

  for (BlockId block : function.blocks.ids())
    for (BlockId& next : function.blocks[block].successors)
      if (firstPasses.contains(next) && firstPasses[next] && headers[block] != next)
        next = firstPasses[next];
  orderBlocks(function);
}

} // namespace

void peelLoops(Module& module) {
  for (Function& function : module.functions)
    if (llvm::any_of(function.valueTypes, [](Type type) { return type.depth > 1; }))
      peelIn(function);
}

} // namespace motley::passes
