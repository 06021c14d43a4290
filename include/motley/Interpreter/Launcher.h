// Lets the runtime start C++ code as it would a compiled script.
#pragma once

#include "motley/IR/Module.h"
#include "runtime/Interface.h"

#include <llvm/ADT/STLFunctionalExtras.h>

#include <span>

namespace motley::interpreter {

/// The body runs on the script's stack, with the runtime's signal handlers. A run-time error shows
/// its line in `sources`, and leaves the body without running any destructor.
class Launcher {
public:
  using Body = llvm::function_ref<void()>;

  explicit Launcher(const SourceManager& sources) : sources_(sources) {}

  /// Gives the exit status. The script's flags follow the first argument.
  int runScript(std::span<const char* const> arguments, const ir::Module& module, Body body);
  /// For the prompt.
  bool entryFails(Body body);

private:
  rt::Program programFor(Body body, bool hasLargeFrames);

  const SourceManager& sources_;
  std::vector<rt::Source> texts_;
};

} // namespace motley::interpreter
