#include "motley/Passes/Pipeline.h"

#include "Passes.h"
#include "motley/IR/Verifier.h"
#include "motley/Support/Format.h"

#include <llvm/Support/ErrorHandling.h>

#include <array>

namespace motley::passes {
namespace {

constexpr bool Optional = true;
constexpr bool Required = false;

constexpr std::array Passes{
    // Calls are counted before any is inlined, so that every route fails at the same one.
    Pass{"limit-depth", limitDepth, Required},
    Pass{"poll-interrupts", pollInterrupts, Required},
    Pass{"simplify", simplify, Optional},
    Pass{"inline", inlineCalls, Optional},
    Pass{"localise-globals", localiseGlobals, Optional},
    Pass{"pass-globals", passGlobals, Optional},
    Pass{"simplify", simplify, Optional},
    Pass{"join-text", joinText, Optional},
    Pass{"speculate", speculate, Optional},
    // From here on, references are explicit.
    Pass{"count-references", countReferences, Required},
    Pass{"hoist-unshare", hoistUnshare, Optional},
    Pass{"split", splitFunctions, Required},
    Pass{"mark-hot", markHot, Optional},
};

void verifyAfter(const ir::Module& module, std::string_view step) {
  if (std::optional<ir::Violation> violation = ir::verify(module))
    llvm::report_fatal_error(format("invalid IR after {}: {}", step, violation->message).c_str());
}

} // namespace

std::span<const Pass> pipeline() { return Passes; }

void runPipeline(ir::Module& module, bool optimise, bool verifyEach) {
  if (verifyEach) verifyAfter(module, "lowering");
  for (const Pass& pass : Passes) {
    if (pass.isOptional && !optimise) continue;
    pass.run(module);
    if (verifyEach) verifyAfter(module, pass.name);
  }
}

} // namespace motley::passes
