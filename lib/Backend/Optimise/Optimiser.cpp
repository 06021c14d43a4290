#include "Optimiser.h"

#include "SlowPasses.h"

#include <llvm/IR/Module.h>
#include <llvm/Passes/PassBuilder.h>
#include <llvm/Passes/StandardInstrumentations.h>

namespace motley::backend {
namespace {

/// LLVM's quick instruction selector, which cold functions get, drops an unused call that writes no
/// memory, even if it never returns. So such a function must not be known to write none.
void keepEndlessCalls(llvm::Module& module) {
  for (llvm::Function& function : module)
    if (!function.isDeclaration() && !function.willReturn())
      function.removeFnAttr(llvm::Attribute::Memory);
}

} // namespace

void runOptimiser(llvm::Module& module, llvm::TargetMachine& machine, int level) {
  llvm::PassInstrumentationCallbacks callbacks;
  llvm::OptNoneInstrumentation skipColdFunctions(false);
  skipColdFunctions.registerCallbacks(callbacks);
  callbacks.registerShouldRunOptionalPassCallback(isAffordable);

  llvm::PipelineTuningOptions tuning;
  tuning.LoopVectorization = level > 1;
  // LLVM 19's straight-line vectoriser can run for ever on a loop that has several ways in.
  tuning.SLPVectorization = false;
  llvm::PassBuilder builder(&machine, tuning, std::nullopt, &callbacks);
  llvm::LoopAnalysisManager loops;
  llvm::FunctionAnalysisManager functions;
  llvm::CGSCCAnalysisManager callGraph;
  llvm::ModuleAnalysisManager modules;
  builder.registerModuleAnalyses(modules);
  builder.registerCGSCCAnalyses(callGraph);
  builder.registerFunctionAnalyses(functions);
  builder.registerLoopAnalyses(loops);
  builder.crossRegisterProxies(loops, functions, callGraph, modules);

  llvm::ModulePassManager passes = builder.buildPerModuleDefaultPipeline(
      level == 3 ? llvm::OptimizationLevel::O3 : llvm::OptimizationLevel::O2);
  passes.run(module, modules);
  keepEndlessCalls(module);
}

} // namespace motley::backend
