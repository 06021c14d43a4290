// Cuts the graph of commands wherever paths part or meet.
#include "Blocks.h"

namespace motley::blandfruit {
namespace {

Graph successorsOf(const Tree& tree) {
  Graph graph(tree.commands.size());
  for (CommandId id : tree.commands.ids())
    for (CommandId next : {tree.commands[id].next.command, tree.commands[id].otherwise.command})
      if (next) graph[id.index].push_back(next.index);
  return graph;
}

/// Walks back from each command that uses the working space, as far as a `*`.
IdVector<CommandId, bool> findWorkingSpaceNeeds(const Tree& tree, const Graph& predecessors) {
  IdVector<CommandId, bool> isNeeded(tree.commands.size());
  std::vector<CommandId> waiting;
  for (CommandId id : tree.commands.ids()) {
    Operation operation = tree.commands[id].operation;
    if (operation == Operation::Write || operation == Operation::Append ||
        operation == Operation::Branch)
      waiting.push_back(id);
  }
  while (!waiting.empty()) {
    CommandId id = waiting.back();
    waiting.pop_back();
    if (isNeeded[id] || tree.commands[id].operation == Operation::ClearWorkingSpace) continue;
    isNeeded[id] = true;
    for (uint32_t previous : predecessors[id.index]) waiting.emplace_back(previous);
  }
  return isNeeded;
}

} // namespace

Blocks::Blocks(const Tree& tree) : indices_(tree.commands.size()) {
  if (!tree.start.command) return;
  Graph successors = successorsOf(tree);
  Graph predecessors = reversed(successors);
  needsWorkingSpace_ = findWorkingSpaceNeeds(tree, predecessors);

  auto startsBlock = [&](CommandId id) {
    const auto& sources = predecessors[id.index];
    return id == tree.start.command || sources.size() != 1 ||
           tree.commands[CommandId(sources.front())].operation == Operation::Branch;
  };
  for (uint32_t node : reversePostOrder(successors, tree.start.command.index)) {
    CommandId id(node);
    if (!startsBlock(id)) continue;
    indices_[id] = blocks_.size();
    Block& block = blocks_.emplace_back();
    do {
      block.push_back(id);
      id = tree.commands[id].next.command;
    } while (id && !startsBlock(id));
  }

  graph_.resize(size());
  for (size_t index = 0; index < size(); ++index)
    for (uint32_t next : successors[blocks_[index].back().index])
      graph_[index].push_back(indices_[CommandId(next)]);
}

} // namespace motley::blandfruit
