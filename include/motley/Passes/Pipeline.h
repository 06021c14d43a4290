// The passes that stand between every front end and the back end.
#pragma once

#include "motley/IR/Module.h"
#include "motley/Support/Budget.h"
#include "motley/Support/Limits.h"

#include <span>
#include <string_view>
#include <variant>

namespace motley::passes {

/// How many instructions of a module LLVM optimises, which takes it about a second. It is some ten
/// times as quick on the rest.
inline constexpr Budget MaxOptimisedSize{20'000};

struct PipelineOptions {
  bool optimise = true;
  bool keepFrames = false;
  /// Whether the verifier runs first and after every pass. A violation stops the compiler.
  bool verifyEach = false;
  /// A lower limit is for a target whose stack is small and cannot be measured.
  int64_t maxPendingCalls = MaxPendingCalls;
  /// Whether small functions check the stack too, so that the runtime knows the latest call.
  bool checksEveryCall = false;

  bool hasSmallStack() const { return maxPendingCalls < MaxPendingCalls; }
};

struct Pass {
  enum class Purpose : uint8_t {
    Required,
    Speed,
    SpeedWithoutFrames,  ///< It removes frames that a debugger would show.
    RoomWithOtherFrames, ///< It saves stack, but adds frames that would confuse a debugger.
  };
  std::string_view name;
  std::variant<void (*)(ir::Module&), void (*)(ir::Module&, const PipelineOptions&)> run;
  Purpose purpose;
  /// At a prompt, other entries use the globals, which must be up to date wherever this one may
  /// stop.
  bool closedOnly = false;

  void apply(ir::Module& module, const PipelineOptions& options = {}) const;
};

/// In the order they run. A pass may stand there more than once.
std::span<const Pass> pipeline();

/// A stretch of the way from a front end to an engine. *Plain* IR has had the quick passes that
/// serve both engines, and its references are not yet counted.
enum class Leg : uint8_t {
  ToBackEnd,
  ToPlain,
  /// It keeps the numbers of blocks and locals, so the two modules can share a running script.
  PlainToInterpreter,
  PlainToBackEnd,
};

void runPipeline(ir::Module& module, const PipelineOptions& options, Leg leg = Leg::ToBackEnd);

/// False if no instruction can run twice, since there is no loop and no call.
bool mayRepeat(const ir::Module& module);

} // namespace motley::passes
