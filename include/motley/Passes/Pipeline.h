// The passes that stand between every front end and the back end.
#pragma once

#include "motley/IR/Module.h"

#include <span>
#include <string_view>

namespace motley::passes {

struct Pass {
  enum class Purpose : uint8_t {
    Required,
    Speed,
    SpeedWithoutFrames, ///< It removes frames that a debugger would show.
  };
  std::string_view name;
  void (*run)(ir::Module&);
  Purpose purpose;
};

/// In the order they run. A pass may stand there more than once.
std::span<const Pass> pipeline();

struct PipelineOptions {
  bool optimise = true;
  bool keepFrames = false;
  /// Whether the verifier runs first and after every pass. A violation stops the compiler.
  bool verifyEach = false;
};

/// Makes a front end's module ready for the back end.
void runPipeline(ir::Module& module, const PipelineOptions& options);

} // namespace motley::passes
