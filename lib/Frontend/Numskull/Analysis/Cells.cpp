// Finds the literal cells, and the lines that write them.
#include "Cells.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/bit.h>

#include <bit>
#include <cmath>

namespace motley::numskull {
namespace {

/// Small numbers differ only in their top bits, which the map's hash all but ignores.
uint64_t keyOf(double address) { return llvm::byteswap(std::bit_cast<uint64_t>(address)); }

} // namespace

Cells::Cells(const Tree& tree) {
  collect(tree);
  llvm::sort(cells_, [](const Cell& a, const Cell& b) {
    return std::pair(a.address.value, !std::signbit(a.address.value)) <
           std::pair(b.address.value, !std::signbit(b.address.value));
  });
  for (size_t i = 0; i < cells_.size(); ++i) positions_[keyOf(cells_[i].address.value)] = i;
  countWrites(tree);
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
  // A chain must find the cell by whichever zero it arrives with, and the table knows only one.
  if (chainMayBeMinusZero) mention({.value = -0.0});
  if (hasChains_ && positions_.contains(keyOf(-0.0))) mention({.value = 0.0});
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

size_t Cells::positionOf(double address) const { return positions_.at(keyOf(address)); }

llvm::SmallVector<size_t, 2> Cells::positionsWrittenBy(double address) const {
  llvm::SmallVector<size_t, 2> positions{positionOf(address)};
  if (address == 0 && positions_.contains(keyOf(-address)))
    positions.push_back(positionOf(-address));
  return positions;
}

} // namespace motley::numskull
