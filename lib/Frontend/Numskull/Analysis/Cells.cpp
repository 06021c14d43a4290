// Finds the literal cells, and the lines that write them.
#include "Cells.h"

#include <llvm/ADT/STLExtras.h>

#include <bit>
#include <cmath>

namespace motley::numskull {
namespace {

uint64_t keyOf(double address) { return std::bit_cast<uint64_t>(address); }
bool isWhole(double number) { return number == std::floor(number); }

} // namespace

Cells::Cells(const Tree& tree) {
  collect(tree);
  llvm::sort(cells_, [](const Cell& a, const Cell& b) {
    return std::pair(a.address.value, !std::signbit(a.address.value)) <
           std::pair(b.address.value, !std::signbit(b.address.value));
  });
  for (size_t i = 0; i < cells_.size(); ++i) positions_[keyOf(cells_[i].address.value)] = i;
  countWrites(tree);
  guessFractions(tree);
}

void Cells::collect(const Tree& tree) {
  // A sum is -0 only if its first term is, so only a chain with that base can ask for -0.
  bool chainMayBeMinusZero = false;
  for (const Line& line : tree) {
    if (line.isCloser()) continue;
    if (line.left.isChain()) {
      hasChains_ = true;
      hasChainThatWrites_ |= line.writes();
      chainMayBeMinusZero |= keyOf(line.left.base.value) == keyOf(-0.0);
    } else {
      mention(line.left.base);
    }
    for (const Link& link : line.left.links) mention(link.cell);
    if (line.right) mention(*line.right);
  }
  // A chain must find the cell by whichever zero it arrives with.
  if (hasChains_ && positions_.contains(keyOf(-0.0))) mention({.value = 0.0});
  if (chainMayBeMinusZero && positions_.contains(keyOf(0.0))) mention({.value = -0.0});
}

void Cells::mention(const Number& number) {
  if (positions_.try_emplace(keyOf(number.value)).second) cells_.push_back({.address = number});
}

void Cells::countWrites(const Tree& tree) {
  for (const Line& line : tree) {
    if (!line.writes() || line.left.isChain()) continue;
    for (size_t position : positionsWrittenBy(line.left.base.value)) {
      ++cells_[position].writeCount;
      if (line.operation == Operation::Define) ++cells_[position].definitionCount;
    }
  }
}

/// Fractions come from divisions and from constants, and spread to what is computed from them.
void Cells::guessFractions(const Tree& tree) {
  std::vector<llvm::SmallVector<size_t, 2>> feeds(cells_.size());
  std::vector<size_t> waiting;
  for (auto [position, cell] : llvm::enumerate(cells_))
    if (cell.writeCount == 0 && !isWhole(cell.address.value)) waiting.push_back(position);
  for (const Line& line : tree) {
    if (!line.writes() || line.left.isChain() || !line.right) continue;
    size_t target = positionOf(line.left.base.value);
    if (line.operation == Operation::Divide)
      waiting.push_back(target);
    else
      feeds[positionOf(line.right->value)].push_back(target);
  }
  while (!waiting.empty()) {
    size_t position = waiting.back();
    waiting.pop_back();
    if (!std::exchange(cells_[position].looksFractional, true))
      llvm::append_range(waiting, feeds[position]);
  }
}

size_t Cells::positionOf(double address) const { return positions_.at(keyOf(address)); }

llvm::SmallVector<size_t, 2> Cells::positionsWrittenBy(double address) const {
  llvm::SmallVector<size_t, 2> positions{positionOf(address)};
  if (address == 0 && positions_.contains(keyOf(-address)))
    positions.push_back(positionOf(-address));
  return positions;
}

} // namespace motley::numskull
