// Runs a compiled unit in place of the interpreter.
#pragma once

#include "motley/Tiers/Tiers.h"

namespace motley::tiers {

struct CompiledUnit {
  const rt::Program* code;
  interpreter::Substitute kind;
  std::vector<passes::Crossing> crossings;
  passes::DeadLocals dead;
  std::vector<passes::Guess> guesses;

  /// The machine is at the unit's entrance, and is left where the unit ends. Says whether that is a
  /// marked block.
  bool runFor(interpreter::Machine& machine) const;
  /// The step of that which returns the variables that moved.
  void takeBack(interpreter::Machine& machine) const;
};

} // namespace motley::tiers
