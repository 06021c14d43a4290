// Calls each part of the compiler in turn, under the clock.
#include "Stages.h"

namespace motley::driver {

const SourceFile* Stages::read(const Input& input, DiagnosticEngine& diagnostics) {
  return clock_.quietly("reading", [&] {
    if (input.text) return sources_.add(input.path, *input.text, diagnostics);
    return input.path == "-" ? sources_.loadStandardInput(diagnostics)
                             : sources_.load(input.path, diagnostics);
  });
}

std::unique_ptr<Script> Stages::parse(const Language& language, const SourceFile& file,
                                      DiagnosticEngine& diagnostics) {
  std::unique_ptr<Script> script = clock_.compiling(
      "parsing", [&] { return language.parse(file, sources_, diagnostics, nullptr); });
  if (script && !script->dialect().empty()) clock_.remark(format("read as {}", script->dialect()));
  return script;
}

ir::Module Stages::lower(std::unique_ptr<Script> script, bool mayGetFlags, ir::Detail detail) {
  return clock_.compiling("lowering", [&] {
    ir::Module module = script->lower(
        {.analyse = options_.optimisationLevel > 0, .mayGetFlags = mayGetFlags, .detail = detail});
    script.reset();
    return module;
  });
}

void Stages::runPasses(ir::Module& module, passes::Leg leg) {
  clock_.compiling("running passes", [&] {
    // It is quicker to interpret an instruction once than to improve it.
    bool isWorthIt = leg != passes::Leg::ToPlain || passes::mayRepeat(module);
    passes::runPipeline(module,
                        {.optimise = options_.optimisationLevel > 0 && isWorthIt,
                         .keepFrames = options_.debugInfo,
                         .verifyEach = options_.verify,
                         .maxPendingCalls = options_.target->maxPendingCalls,
                         .checksEveryCall = !options_.target->page.empty()},
                        leg);
  });
}

llvm::Expected<backend::Compilation> Stages::translate(ir::Module&& module) {
  return clock_.compiling("translating to LLVM", [&] {
    ir::Module consumed = std::move(module);
    return backend::Compilation::translate(consumed, sources_, options_);
  });
}

void Stages::optimise(backend::Compilation& compilation) {
  clock_.compiling("optimising", [&] { compilation.optimise(); });
}

llvm::Expected<std::string> Stages::compile(ir::Module module, passes::Leg leg) {
  runPasses(module, leg);
  llvm::Expected<backend::Compilation> compilation = translate(std::move(module));
  if (!compilation) return compilation.takeError();
  optimise(*compilation);
  return clock_.compiling("generating code", [&] { return compilation->emitObject(); });
}

} // namespace motley::driver
