#include "motley/IR/ControlFlow.h"

#include <llvm/ADT/STLExtras.h>

#include <algorithm>

namespace motley::ir {
namespace {

/// A tangle of jumps can lose one block a level, so a search inwards stops somewhere.
constexpr int MaxLevels = 6;

std::vector<Loop> loopsAmong(const Function& function, llvm::ArrayRef<BlockId> blocks) {
  std::vector<Loop> loops;
  for (const Component& component : componentsOf(graphAmong(function, blocks))) {
    if (!component.isCycle) continue;
    Loop& loop = loops.emplace_back();
    for (uint32_t node : component.nodes) loop.push_back(blocks[node]);
  }
  return loops;
}

} // namespace

Graph graphAmong(const Function& function, llvm::ArrayRef<BlockId> blocks) {
  Graph graph(blocks.size());
  for (size_t node = 0; node < blocks.size(); ++node) {
    for (BlockId next : function.blocks[blocks[node]].successors) {
      const BlockId* found = std::lower_bound(blocks.begin(), blocks.end(), next);
      if (found != blocks.end() && *found == next) graph[node].push_back(found - blocks.begin());
    }
  }
  return graph;
}

std::vector<BlockId> reachableBlocks(const Function& function) {
  Graph graph(function.blocks.size());
  for (BlockId id : function.blocks.ids())
    for (BlockId next : function.blocks[id].successors) graph[id.index].push_back(next.index);
  std::vector<BlockId> order;
  for (uint32_t node : reversePostOrder(graph, Function::Entry.index)) order.emplace_back(node);
  return order;
}

Predecessors predecessorsOf(const Function& function) {
  Predecessors predecessors(function.blocks.size());
  for (BlockId id : function.blocks.ids())
    for (BlockId next : function.blocks[id].successors) predecessors[next].push_back(id);
  return predecessors;
}

std::vector<Loop> outermostLoops(const Function& function) {
  std::vector<BlockId> ordinary;
  for (BlockId id : function.blocks.ids())
    if (!function.blocks[id].isRare()) ordinary.push_back(id);
  return loopsAmong(function, ordinary);
}

std::vector<Loop> innerLoops(const Function& function, const Loop& loop) {
  return loopsAmong(function, llvm::ArrayRef(loop).drop_front());
}

std::vector<Loop> innermostLoops(const Function& function, std::vector<Loop> loops) {
  std::vector<Loop> innermost;
  for (int level = 0; level < MaxLevels; ++level) {
    for (Loop& loop : std::exchange(loops, {})) {
      std::vector<Loop> inner = innerLoops(function, loop);
      if (inner.empty()) innermost.push_back(std::move(loop));
      llvm::append_range(loops, inner);
    }
  }
  return innermost;
}

std::vector<Loop> loopsWithin(const Function& function, std::vector<Loop> loops, size_t limit) {
  std::vector<Loop> fitting;
  for (int level = 0; level < MaxLevels; ++level) {
    for (Loop& loop : std::exchange(loops, {})) {
      if (instructionCount(function, loop) <= limit)
        fitting.push_back(std::move(loop));
      else
        llvm::append_range(loops, innerLoops(function, loop));
    }
  }
  return fitting;
}

size_t instructionCount(const Function& function, const Loop& loop) {
  size_t count = 0;
  for (BlockId id : loop) count += function.blocks[id].instructions.size();
  return count;
}

} // namespace motley::ir
