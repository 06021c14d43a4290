// The literal cells of a script: those that it names by a number, not through a chain.
#pragma once

#include "Syntax/Tree.h"

#include <llvm/ADT/DenseMap.h>

namespace motley::numskull {

struct Cell {
  Number address;               ///< Where it is first mentioned.
  uint32_t writeCount = 0;      ///< How many lines store into it by name.
  uint32_t definitionCount = 0; ///< How many of them define a function.
};

/// 0 and -0 are one cell, but until it is written each spelling yields itself. So each has an
/// entry, and a write to either counts for both.
class Cells {
public:
  explicit Cells(const Tree& tree);

  /// In order of address, with -0 before 0.
  const std::vector<Cell>& all() const { return cells_; }
  /// The position in all() of a number that the script uses as a cell.
  size_t positionOf(double address) const;
  const Cell& at(double address) const { return cells_[positionOf(address)]; }
  /// The positions that a write to this address changes: both zeros, or else just its own.
  llvm::SmallVector<size_t, 2> positionsWrittenBy(double address) const;

  bool hasChains() const { return hasChains_; }
  /// If so, any cell at all may change.
  bool hasChainThatWrites() const { return hasChainThatWrites_; }
  bool isConstant(const Cell& cell) const { return !hasChainThatWrites_ && cell.writeCount == 0; }

private:
  void collect(const Tree& tree);
  void mention(const Number& number);
  void countWrites(const Tree& tree);

  std::vector<Cell> cells_;
  llvm::DenseMap<uint64_t, uint32_t> positions_; ///< By the bits of the address.
  bool hasChains_ = false;
  bool hasChainThatWrites_ = false;
};

} // namespace motley::numskull
