// The loops of one function that can become units.
#pragma once

#include "motley/IR/Module.h"

#include <llvm/ADT/DenseMap.h>

#include <deque>

namespace motley::tiers {

/// A loop is a set of blocks that all reach one another, through rare ones too: compiled code never
/// calls back. Those inside it are what remains without its first block. They are found only when
/// asked for, so most of a script is never analysed.
class LoopNest {
public:
  struct Loop {
    const std::vector<ir::BlockId>* blocks;
    ir::BlockId start;
  };

  explicit LoopNest(const ir::Function& function);

  /// The loops around a block, the outermost first.
  llvm::SmallVector<Loop> around(ir::BlockId block);

private:
  struct Node {
    std::vector<ir::BlockId> blocks;
    bool isDivided = false;
    llvm::DenseMap<ir::BlockId, Node*> innerAt{0};
  };

  void divide(Node& node);

  const ir::Function& function_;
  std::deque<Node> nodes_; ///< The first is the whole function.
};

} // namespace motley::tiers
