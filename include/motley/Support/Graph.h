// Walks of directed graphs. None recurses, so no graph can exhaust the stack.
#pragma once

#include <llvm/ADT/SmallVector.h>

#include <cstdint>
#include <vector>

namespace motley {

/// For each node, the nodes that it leads to.
using Graph = std::vector<llvm::SmallVector<uint32_t, 2>>;

/// The same nodes, with every edge turned round.
Graph reversed(const Graph& graph);

/// Nodes that can all reach one another.
struct Component {
  llvm::SmallVector<uint32_t, 2> nodes; ///< In increasing order.
  bool isCycle = false;                 ///< False for a lone node with no edge to itself.
};

/// The strongly connected components, each before any that it leads to.
std::vector<Component> componentsOf(const Graph& graph);

/// The nodes that `start` reaches, each before its successors except along back edges. A node's
/// first successor tends to follow it directly.
std::vector<uint32_t> reversePostOrder(const Graph& graph, uint32_t start);

} // namespace motley
