// What is known about a script's functions and the calls between them.
#pragma once

#include "Cells.h"

#include <llvm/ADT/ArrayRef.h>

namespace motley::numskull {

/// The definitions that a call is likely to enter.
struct Callees {
  llvm::ArrayRef<LineId> likely; ///< A few at most; none if there is no telling.
  bool isExhaustive = false;     ///< Whether any other value there is sure to be no function.
};

class Functions {
public:
  Functions(const Tree& tree, const Cells& cells);

  /// The `= <` lines, in order.
  const std::vector<LineId>& definitions() const { return definitions_; }
  /// Whether no condition or loop jumps into a body or out of one. Each `>` then ends a call of
  /// its own function, as in other languages.
  bool areWellNested() const { return areWellNested_; }
  /// Whether likely calls form a cycle. It means something only if bodies are well nested.
  bool areRecursive() const;

  bool isEntryNumber(double value) const;
  Callees calleesOf(const Line& call) const;

private:
  void followCopies();

  const Tree& tree_;
  const Cells& cells_;
  std::vector<LineId> definitions_;
  /// For each line, the innermost definition around it, if any.
  IdVector<LineId, LineId> owners_;
  /// For each literal cell, the definitions that store there or in a cell that is copied there.
  /// It stops growing once they are too many to be of use.
  std::vector<llvm::SmallVector<LineId, 1>> mayHold_;
  bool areWellNested_ = true;
};

} // namespace motley::numskull
