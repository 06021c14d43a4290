// The passes that stand between every front end and the back end.
#pragma once

#include "motley/IR/Module.h"

#include <span>
#include <string_view>

namespace motley::passes {

struct Pass {
  std::string_view name;
  void (*run)(ir::Module&);
  /// An optional pass only makes code faster, and -O0 leaves it out.
  bool isOptional;
};

/// In the order they run. A pass may stand there more than once.
std::span<const Pass> pipeline();

/// Makes a front end's module ready for the back end. With `verifyEach`, the verifier runs first
/// and after every pass, and a violation stops the compiler.
void runPipeline(ir::Module& module, bool optimise, bool verifyEach);

} // namespace motley::passes
