#include "motley/Support/Graph.h"

#include <algorithm>

namespace motley {
namespace {

/// Appends the nodes first reached from `start`, each after everything it leads to.
void appendPostOrder(const Graph& graph, uint32_t start, std::vector<bool>& seen,
                     std::vector<uint32_t>& order) {
  struct Visit {
    uint32_t node;
    size_t edgesLeft;
  };
  if (seen[start]) return;
  seen[start] = true;
  llvm::SmallVector<Visit, 16> path{{start, graph[start].size()}};
  while (!path.empty()) {
    Visit& visit = path.back();
    if (visit.edgesLeft == 0) {
      order.push_back(visit.node);
      path.pop_back();
      continue;
    }
    uint32_t next = graph[visit.node][--visit.edgesLeft];
    if (seen[next]) continue;
    seen[next] = true;
    path.push_back({next, graph[next].size()});
  }
}

} // namespace

std::vector<uint32_t> reversePostOrder(const Graph& graph, uint32_t start) {
  std::vector<bool> seen(graph.size());
  std::vector<uint32_t> order;
  appendPostOrder(graph, start, seen, order);
  std::reverse(order.begin(), order.end());
  return order;
}

Graph reversed(const Graph& graph) {
  Graph result(graph.size());
  for (uint32_t from = 0; from < graph.size(); ++from)
    for (uint32_t to : graph[from]) result[to].push_back(from);
  return result;
}

// Kosaraju's algorithm: in reverse post-order, what can reach a node and is not yet claimed is
// exactly its component.
std::vector<Component> componentsOf(const Graph& graph) {
  std::vector<bool> seen(graph.size());
  std::vector<uint32_t> order;
  for (uint32_t node = 0; node < graph.size(); ++node) appendPostOrder(graph, node, seen, order);

  Graph predecessors = reversed(graph);
  std::vector<Component> components;
  std::vector<bool> claimed(graph.size());
  std::vector<uint32_t> members;
  for (; !order.empty(); order.pop_back()) {
    uint32_t node = order.back();
    if (claimed[node]) continue;
    members.clear();
    appendPostOrder(predecessors, node, claimed, members);
    std::sort(members.begin(), members.end());
    bool loopsToItself = std::count(graph[node].begin(), graph[node].end(), node) > 0;
    components.push_back({{members.begin(), members.end()}, members.size() > 1 || loopsToItself});
  }
  return components;
}

} // namespace motley
