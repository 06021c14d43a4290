#include "motley/Passes/Pipeline.h"

#include "Editing/Rewrite.h"
#include "Passes.h"
#include "motley/IR/Verifier.h"
#include "motley/Support/Format.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/Support/ErrorHandling.h>

#include <algorithm>
#include <array>

namespace motley::passes {
namespace {

using enum Pass::Purpose;
constexpr bool ClosedOnly = true;

constexpr std::array Passes{
    // Calls are counted before any is inlined, so that every route fails at the same one.
    Pass{"limit-depth", limitDepth, Required},
    Pass{"poll-interrupts", pollInterrupts, Required},
    Pass{"fold-flags", foldFlags, Speed, ClosedOnly},
    // This early, since a unit cannot know what its variables held before it began.
    Pass{"code-short-text", codeShortText, SpeedWithoutFrames, ClosedOnly},
    Pass{"simplify", simplify, Speed},
    // Inlining would cut the blocks that this looks at.
    Pass{"update-in-place", updateInPlace, Speed},
    Pass{"inline", inlineCalls, SpeedWithoutFrames},
    Pass{"localise-globals", localiseGlobals, Speed},
    Pass{"globals-to-parameters", globalsToParameters, Speed, ClosedOnly},
    Pass{"code-short-text", codeShortText, SpeedWithoutFrames, ClosedOnly},
    Pass{"simplify", simplify, Speed},
    // A buffer that is handed to a second name cannot be reused.
    Pass{"forward-copies", forwardCopies, Speed},
    Pass{"join-text", joinText, Speed, ClosedOnly},
    Pass{"fuse-decimal-rounding", fuseDecimalRounding, Speed},
    Pass{"speculate", speculate, Speed, ClosedOnly},
    Pass{"solve-loops", solveLoops, Speed},
    Pass{"merge-arms", mergeArms, SpeedWithoutFrames, ClosedOnly},
    Pass{"forward-copies", forwardCopies, Speed},
    // After this one, references are explicit.
    Pass{"count-references", countReferences, Required},
    Pass{"hoist-unshare", hoistUnshare, Speed},
    Pass{"peel-loops", peelLoops, Speed},
    Pass{"split", splitFunctions, Required},
    Pass{"mark-hot", markHot, Speed},
    Pass{"pin-crowds", pinCrowds, Speed},
    Pass{"shrink-frames", shrinkFrames, RoomWithOtherFrames},
};

/// Plain IR has had the passes before this one.
constexpr auto FirstLatePass = std::ranges::find(Passes, "inline", &Pass::name);

void orderAllBlocks(ir::Module& module) { llvm::for_each(module.functions, orderBlocks); }

std::vector<Pass> passesOf(Leg leg) {
  switch (leg) {
  case Leg::ToBackEnd: return {Passes.begin(), Passes.end()};
  case Leg::PlainToBackEnd: return {FirstLatePass, Passes.end()};
  case Leg::PlainToInterpreter: return {{"count-references", countReferences, Required}};
  case Leg::ToPlain: break;
  }
  std::vector<Pass> passes(Passes.begin(), FirstLatePass);
  // A local crosses into compiled code only if it is live.
  passes.push_back({"localise-globals", localiseGlobals, Speed});
  passes.push_back({"order-blocks", orderAllBlocks, Required});
  return passes;
}

bool isWanted(Pass::Purpose purpose, const PipelineOptions& options) {
  switch (purpose) {
  case Required: break;
  case Speed: return options.optimise;
  case SpeedWithoutFrames: return options.optimise && !options.keepFrames;
  case RoomWithOtherFrames: return !options.keepFrames;
  }
  return true;
}

void verifyAfter(const ir::Module& module, std::string_view step) {
  if (std::optional<ir::Violation> violation = ir::verify(module))
    llvm::report_fatal_error(format("invalid IR after {}: {}", step, violation->message).c_str());
}

} // namespace

void Pass::apply(ir::Module& module, const PipelineOptions& options) const {
  if (closedOnly && module.isOpen) return;
  if (const auto* withoutOptions = std::get_if<0>(&run))
    (*withoutOptions)(module);
  else
    std::get<1>(run)(module, options);
}

std::span<const Pass> pipeline() { return Passes; }

bool mayRepeat(const ir::Module& module) {
  const ir::Function& entry = module.functions[module.entry];
  for (ir::BlockId id : entry.blocks.ids())
    if (llvm::any_of(entry.blocks[id].successors, [&](ir::BlockId next) { return next <= id; }))
      return true;
  return module.functions.size() > 1;
}

void runPipeline(ir::Module& module, const PipelineOptions& options, Leg leg) {
  if (options.verifyEach)
    verifyAfter(module, leg == Leg::PlainToBackEnd ? "making a unit" : "lowering");
  for (const Pass& pass : passesOf(leg)) {
    if (!isWanted(pass.purpose, options)) continue;
    pass.apply(module, options);
    if (options.verifyEach) verifyAfter(module, pass.name);
  }
}

} // namespace motley::passes
