// Runs a script in the interpreter, and hands the parts that get hot to compiled code.
#pragma once

#include "motley/Interpreter/Machine.h"
#include "motley/Passes/Units.h"
#include "runtime/Interface.h"

#include <functional>
#include <memory>

namespace motley::tiers {

/// How many instructions a loop or a call is interpreted for before it is compiled.
struct Patience {
  /// About as long as LLVM takes to start.
  int64_t base = 1'000'000;
  /// More for each instruction to be compiled.
  int64_t perInstruction = 1000;
};

/// Gives a unit's code, which must stay loaded; or null, and then nothing more is compiled. Units
/// of one script that have the same name are the same.
using CompileUnit = std::function<const rt::Program*(ir::Module module, const std::string& name)>;

class Tiers {
public:
  /// `plain` is the module that the machine has started, as it was before references were counted.
  Tiers(interpreter::Machine& machine, ir::Module plain, Patience patience, CompileUnit compile);
  ~Tiers();

  /// Like Machine::run, it belongs inside a Launcher.
  void runToEnd();
  /// If an error has ended a unit of an open module, gives the machine what its globals then held.
  void recoverGlobals();

private:
  struct State;
  std::unique_ptr<State> state_;
};

} // namespace motley::tiers
