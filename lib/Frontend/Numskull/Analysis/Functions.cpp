// Finds how bodies nest, and which functions each call can enter.
#include "Functions.h"

#include "motley/Support/Budget.h"
#include "motley/Support/Graph.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::numskull {
namespace {

/// Testing for more entry numbers than this, one by one, is no quicker than a switch.
constexpr Budget MaxLikelyCallees{8};

} // namespace

Functions::Functions(const Tree& tree, const Cells& cells)
    : tree_(tree), cells_(cells), owners_(tree.size()) {
  LineId owner;
  for (LineId id : tree.ids()) {
    const Line& line = tree[id];
    if (line.operation == Operation::Return) owner = owners_[line.partner];
    owners_[id] = owner;
    if (line.isCloser() && owners_[line.partner] != owner) areWellNested_ = false;
    if (line.operation == Operation::Define) {
      definitions_.push_back(id);
      owner = id;
    }
  }
  followCopies();
}

void Functions::followCopies() {
  mayHold_.resize(cells_.all().size());
  Graph copies(cells_.all().size());
  std::vector<std::pair<uint32_t, LineId>> arrivals;
  for (LineId id : tree_.ids()) {
    const Line& line = tree_[id];
    if (!line.writes() || line.left.isChain()) continue;
    for (size_t target : cells_.positionsWrittenBy(line.left.base.value)) {
      if (line.operation == Operation::Define) arrivals.emplace_back(target, id);
      if (line.operation == Operation::Assign)
        copies[cells_.positionOf(line.right->value)].push_back(target);
    }
  }
  while (!arrivals.empty()) {
    auto [cell, definition] = arrivals.back();
    arrivals.pop_back();
    llvm::SmallVector<LineId, 1>& held = mayHold_[cell];
    if (held.size() > MaxLikelyCallees || llvm::is_contained(held, definition)) continue;
    held.push_back(definition);
    for (uint32_t copy : copies[cell]) arrivals.emplace_back(copy, definition);
  }
}

bool Functions::areRecursive() const {
  // A function's node is its line. Two more stand for the top level and for "any function".
  uint32_t topLevel = tree_.size();
  uint32_t anyFunction = topLevel + 1;
  Graph calls(anyFunction + 1);
  for (LineId definition : definitions_) calls[anyFunction].push_back(definition.index);
  for (LineId id : tree_.ids()) {
    if (tree_[id].operation != Operation::Call) continue;
    auto& edges = calls[owners_[id] ? owners_[id].index : topLevel];
    Callees callees = calleesOf(tree_[id]);
    for (LineId callee : callees.likely) edges.push_back(callee.index);
    if (callees.likely.empty()) edges.push_back(anyFunction);
  }
  return llvm::any_of(componentsOf(calls), [](const Component& each) { return each.isCycle; });
}

bool Functions::isEntryNumber(double value) const {
  auto entryOf = [&](LineId id) { return static_cast<double>(tree_[id].entryNumber); };
  auto found = llvm::partition_point(definitions_, [&](LineId id) { return entryOf(id) < value; });
  return found != definitions_.end() && entryOf(*found) == value;
}

Callees Functions::calleesOf(const Line& call) const {
  if (call.left.isChain())
    return definitions_.size() <= MaxLikelyCallees ? Callees{definitions_} : Callees();
  const Cell& cell = cells_.at(call.left.base.value);
  llvm::ArrayRef<LineId> likely = mayHold_[cells_.positionOf(cell.address.value)];
  if (likely.size() > MaxLikelyCallees) return {};
  bool onlyDefinitionsWrite =
      !cells_.hasChainThatWrites() && cell.writeCount == cell.definitionCount;
  // Before its first definition runs, the cell holds itself, which may be an entry number too.
  return {likely, onlyDefinitionsWrite && !isEntryNumber(cell.address.value)};
}

} // namespace motley::numskull
