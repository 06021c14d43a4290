// Copies a portion of a script into a module of its own, with a mailbox for its variables.
#pragma once

#include "Analysis/Liveness.h"
#include "motley/Passes/Units.h"

namespace motley::passes {

/// Counted locals are tracked just as count-references tracked them: it expects a dead one to be
/// empty, so the two must agree.
struct Lifetimes {
  Lifetimes(const ir::Function& plain, const ir::Function& owned)
      : owners(plain,
               [&](ir::LocalId id) {
                 return owned.locals[id].type.isCounted() && !owned.locals[id].isBorrowed;
               }),
        others(plain, [&](ir::LocalId id) { return !plain.locals[id].type.isCounted(); }) {}

  bool isLiveAt(ir::BlockId block, ir::LocalId local) const {
    return owners.isLiveAt(block, local) && others.isLiveAt(block, local);
  }

  Liveness owners;
  Liveness others;
};

/// Gives a constant that stands for a variable's present value in guesses, if any does.
using SeedOf = llvm::function_ref<ir::Attribute(ir::Variable, ir::Type)>;

/// `owned` and `lifetimes` are of the portion's function. The unit's guesses are left empty.
Unit buildUnit(const ir::Module& plain, const ir::Function& owned, const Portion& portion,
               const Lifetimes& lifetimes, SeedOf seedOf);

} // namespace motley::passes
