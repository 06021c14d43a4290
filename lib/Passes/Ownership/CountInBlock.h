// The rules of who owns a reference, and the rewriting of one block to follow them.
//
// A variable owns a reference to its value, except a borrowed parameter. A dead local is empty.
// An operation that makes a list gives an owned one; Load and Get only lend theirs.
#pragma once

#include "Analysis/GlobalEffects.h"
#include "Analysis/Liveness.h"
#include "Lookahead.h"
#include "motley/IR/Builder.h"

namespace motley::passes {

/// What tells that a variable is dead: liveness for the locals that it tracks, and a search for the
/// rest.
struct Lifetimes {
  const Liveness& liveness;
  const Lookahead& lookahead;
  const GlobalEffects& effects;
};

/// Adds the block's retains and releases, and turns the last use of a variable into a move.
/// It starts by releasing `dying`: locals that another way out of a predecessor needed.
void countReferencesIn(ir::Builder& builder, ir::BlockId block, llvm::ArrayRef<ir::LocalId> dying,
                       const Lifetimes& lifetimes);

/// Releases what a variable holds, and leaves it empty.
void releaseVariable(ir::Builder& builder, ir::Variable variable);

} // namespace motley::passes
