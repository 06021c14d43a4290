// The two ways from a branch, where both are short and soon meet again.
#pragma once

#include "motley/IR/ControlFlow.h"

#include <llvm/ADT/DenseMap.h>

#include <array>
#include <optional>

namespace motley::passes {

/// Straight code that does nothing but set plain variables and add one element to a list.
struct Arm {
  /// In order. A Branch among them is a guard, whose other way is rare.
  llvm::SmallVector<ir::Instruction, 0> code;
  ir::Variable list; ///< What it adds to, if anything. That is not in `code`.
  ir::ValueId element;
  SourceLoc pushedAt;
  /// Whether it has an exact quotient, whose guard is likely to fail when the arm is not taken.
  bool divides = false;
};

struct Fork {
  std::array<Arm, 2> arms; ///< If true, and if false.
  ir::BlockId join;
  /// For each element that an arm reads, the value that the branch's own block got from there.
  llvm::SmallDenseMap<ir::ValueId, ir::ValueId> elements;
};

/// Gives nothing unless a guard, a check or a list is all that stands in the way of a Select.
std::optional<Fork> findFork(const ir::Function& function, ir::BlockId head,
                             const ir::Predecessors& predecessors);

} // namespace motley::passes
