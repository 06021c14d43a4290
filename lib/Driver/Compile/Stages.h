// The steps from a source file to an object file, which the commands put together.
#pragma once

#include "CommandLine/Invocation.h"
#include "PhaseClock.h"
#include "motley/Passes/Pipeline.h"

namespace motley::driver {

/// One script on its way through the compiler. Each step takes what the one before it gave, and
/// frees it, so that a huge script is not in memory in all its forms at once.
class Stages {
public:
  Stages(const backend::Options& options, SourceManager& sources, PhaseClock& clock)
      : options_(options), sources_(sources), clock_(clock) {}

  PhaseClock& clock() { return clock_; }

  /// Both give null after an error.
  const SourceFile* read(const Input& input, DiagnosticEngine& diagnostics);
  std::unique_ptr<Script> parse(const Language& language, const SourceFile& file,
                                DiagnosticEngine& diagnostics);

  ir::Module lower(std::unique_ptr<Script> script, bool mayGetFlags,
                   ir::Detail detail = ir::Detail::None);
  void runPasses(ir::Module& module, passes::Leg leg = passes::Leg::ToBackEnd);
  llvm::Expected<backend::Compilation> translate(ir::Module&& module);
  void optimise(backend::Compilation& compilation);

  /// All the steps that follow lowering. Gives the object file's bytes.
  llvm::Expected<std::string> compile(ir::Module module, passes::Leg leg = passes::Leg::ToBackEnd);

private:
  const backend::Options& options_;
  SourceManager& sources_;
  PhaseClock& clock_;
};

} // namespace motley::driver
