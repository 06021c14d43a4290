// The interpreter and the JIT, as `run` and the prompt use them together.
#pragma once

#include "Compile/Stages.h"
#include "Watcher.h"
#include "motley/Backend/Jit.h"
#include "motley/Interpreter/Launcher.h"
#include "motley/Tiers/Tiers.h"

namespace motley::driver {

/// All that it has loaded stays, since a variable may hold a literal of any of it.
class Engines {
public:
  /// Gives a unit's object code, or reports why not.
  using CompileUnit =
      std::function<std::optional<std::string>(ir::Module, const std::string& name)>;

  Engines(const SourceManager& sources, bool forDebugger)
      : sources_(sources), launcher_(sources), forDebugger_(forDebugger) {}

  /// Links object code into this process. Gives null after an error, which it reports.
  const rt::Program* load(std::string_view object, PhaseClock& clock);

  /// Makes ready to interpret what a front end has lowered. Hot parts go to `compile`, if that is
  /// not null. The stages must last until the module has run.
  void start(ir::Module module, Stages& stages, const CompileUnit& compile);
  /// Both run it. The first gives the exit status.
  int runScript(std::span<const char* const> arguments);
  bool entryFails();

private:
  void runToEnd(Watcher& watcher);

  const SourceManager& sources_;
  interpreter::Launcher launcher_;
  interpreter::Machine machine_;
  std::optional<tiers::Tiers> tiers_;
  std::optional<backend::Jit> jit_;
  bool forDebugger_;
};

} // namespace motley::driver
