// The rules of who owns a reference, and the rewriting of one block to follow them.
//
// A variable owns a reference to its value, except a borrowed parameter. A dead local is empty.
// An operation that makes a list gives an owned one; Load and Get only lend theirs.
#pragma once

#include "CallGraph.h"
#include "Liveness.h"
#include "motley/IR/Builder.h"

namespace motley::passes {

/// Whether an instruction takes over the reference of that operand, rather than only reading it.
bool consumes(const ir::Module& module, const ir::Instruction& instruction, size_t operand);

/// Adds the block's retains and releases, and turns the last use of a variable into a move.
/// It starts by releasing `dying`: locals that another way out of a predecessor needed.
void countReferencesIn(ir::Builder& builder, ir::BlockId block, llvm::ArrayRef<ir::LocalId> dying,
                       const Liveness& liveness, const Effects& effects);

/// Releases what a variable holds, and leaves it empty.
void releaseVariable(ir::Builder& builder, ir::Variable variable);

} // namespace motley::passes
