// The commands grouped into basic blocks, and where the working space matters.
#pragma once

#include "Syntax/Tree.h"
#include "motley/Support/Graph.h"

namespace motley::blandfruit {

/// Commands that run one after another. Only the last can be an `x`.
using Block = std::vector<CommandId>;

class Blocks {
public:
  explicit Blocks(const Tree& tree);

  /// They are numbered in the order that control flows, from 0 at the start.
  size_t size() const { return blocks_.size(); }
  const Block& operator[](size_t index) const { return blocks_[index]; }
  /// The block that a command is the first of.
  size_t startedBy(CommandId command) const { return indices_[command]; }
  const Graph& graph() const { return graph_; }

  /// Whether, on arriving there, what the working space holds may be used before it is cleared.
  bool needsWorkingSpace(const Target& target) const {
    return target.command && needsWorkingSpace_[target.command];
  }

private:
  std::vector<Block> blocks_;
  IdVector<CommandId, uint32_t> indices_;
  Graph graph_;
  IdVector<CommandId, bool> needsWorkingSpace_;
};

} // namespace motley::blandfruit
