// The shape of a function: the order of its blocks, and its loops.
#pragma once

#include "motley/IR/Module.h"
#include "motley/Support/Graph.h"

#include <llvm/ADT/ArrayRef.h>

#include <vector>

namespace motley::ir {

/// The edges between some blocks, given in increasing order. A node is a position among them.
Graph graphAmong(const Function& function, llvm::ArrayRef<BlockId> blocks);

/// The blocks that the entry reaches, each before its successors except along back edges.
std::vector<BlockId> reachableBlocks(const Function& function);

using Predecessors = IdVector<BlockId, llvm::SmallVector<BlockId, 2>>;
Predecessors predecessorsOf(const Function& function);

/// Ordinary blocks that can all reach one another without passing through a rare one, in
/// increasing order. Scripts can jump anywhere, so there may be several ways in.
using Loop = std::vector<BlockId>;

std::vector<Loop> outermostLoops(const Function& function);

/// The loops that remain in `loop` without its first block. If the blocks are numbered as
/// reachableBlocks orders them, that block is the loop's header.
std::vector<Loop> innerLoops(const Function& function, const Loop& loop);

/// Replaces each loop that has others inside it by those.
std::vector<Loop> innermostLoops(const Function& function, std::vector<Loop> loops);

/// Replaces each loop that has more instructions than the limit by the loops inside it.
std::vector<Loop> loopsWithin(const Function& function, std::vector<Loop> loops, size_t limit);

size_t instructionCount(const Function& function, const Loop& loop);

} // namespace motley::ir
