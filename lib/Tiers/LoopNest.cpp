#include "LoopNest.h"

#include "motley/IR/ControlFlow.h"
#include "motley/Support/Budget.h"

namespace motley::tiers {

using namespace ir;

/// A tangle of jumps can lose one block a level, and each level is walked whole.
constexpr Budget MaxDepth{16, /*least=*/1};

LoopNest::LoopNest(const Function& function) : function_(function) {
  Node& whole = nodes_.emplace_back();
  for (BlockId id : function.blocks.ids()) whole.blocks.push_back(id);
}

llvm::SmallVector<LoopNest::Loop> LoopNest::around(BlockId block) {
  llvm::SmallVector<Loop> loops;
  for (Node* node = &nodes_.front(); loops.size() < MaxDepth;) {
    if (!node->isDivided) divide(*node);
    node = node->innerAt.lookup(block);
    if (node == nullptr) return loops;
    loops.push_back({&node->blocks, node->blocks.front()});
  }
  // The script may never come back to any of their first blocks, but a loop can start anywhere.
  loops.back().start = block;
  return loops;
}

void LoopNest::divide(Node& node) {
  node.isDivided = true;
  for (ir::Loop& blocks : innerLoops(function_, node.blocks)) {
    Node& inner = nodes_.emplace_back(Node{std::move(blocks)});
    for (BlockId id : inner.blocks) node.innerAt[id] = &inner;
  }
}

} // namespace motley::tiers
