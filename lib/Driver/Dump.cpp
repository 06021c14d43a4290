// The command dump: takes a script as far as one stage, and prints that.
#include "Commands.h"
#include "Compile/Job.h"
#include "Console.h"
#include "motley/Backend/Parts.h"
#include "motley/IR/Printing.h"

#include <llvm/Support/raw_ostream.h>

namespace motley::driver {
namespace {

ExitStatus dumpBackendStage(Stage stage, Stages& stages, ir::Module module) {
  llvm::Expected<backend::Compilation> compilation = stages.translate(std::move(module));
  if (!compilation) return rejectCpu(compilation.takeError());
  if (stage != Stage::Llvm) stages.optimise(*compilation);
  if (stage == Stage::Asm) return printOutput(compilation->emitAssembly());
  return printOutput([&](llvm::raw_ostream& out) { compilation->printLLVM(out); });
}

} // namespace

ExitStatus dumpScript(const Invocation& invocation) {
  PhaseClock clock(invocation.showTimes);
  Job job(invocation, invocation.inputs.front(), clock);
  Stage stage = invocation.stage;
  std::unique_ptr<Script> script = job.readAndParse();
  if (!script) return Failure;
  if (stage == Stage::Ast) return printOutput([&](llvm::raw_ostream& out) { script->print(out); });
  if (stage >= Stage::Llvm)
    if (llvm::Error missing = backend::checkInstalled(*invocation.options.target))
      return fail(std::move(missing));

  ir::Module module = job.stages().lower(std::move(script), invocation.mayGetFlags());
  if (stage >= Stage::IrOpt) job.stages().runPasses(module);
  if (stage >= Stage::Llvm) return dumpBackendStage(stage, job.stages(), std::move(module));
  return printOutput([&](llvm::raw_ostream& out) {
    if (stage == Stage::Cfg)
      ir::printGraph(module, out);
    else
      ir::print(module, out, &job.sources());
  });
}

} // namespace motley::driver
