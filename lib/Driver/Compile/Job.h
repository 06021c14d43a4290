// One script's compilation as the user sees it: with its messages printed, and the cache consulted.
#pragma once

#include "Cache.h"
#include "Stages.h"
#include "motley/System/Reading.h"

namespace motley::driver {

/// A step that gives null or nothing has told the user why.
class Job {
public:
  Job(const Invocation& invocation, const Input& input, PhaseClock& clock)
      : invocation_(invocation), input_(input), clock_(clock),
        stages_(invocation.options, sources_, clock) {}

  Stages& stages() { return stages_; }
  const SourceManager& sources() const { return sources_; }

  std::unique_ptr<Script> readAndParse();
  /// Both give the object file's bytes. The second does every step, unless the cache has them.
  llvm::Expected<std::string> compile(std::unique_ptr<Script> script);
  std::optional<std::string> compileOrRecall();
  /// The same for a unit of the script, which is running.
  std::optional<std::string> compileOrRecallUnit(ir::Module unit, std::string_view name);

private:
  const SourceFile* read();
  std::unique_ptr<Script> parse(const SourceFile& file);

  /// With no unit, these are for the whole script.
  std::optional<CompiledScript> recall(std::optional<CacheEntry>& entry,
                                       std::string_view unit = {});
  std::optional<std::string> remember(const std::optional<CacheEntry>& entry,
                                      llvm::Expected<std::string> object, Warnings warnings);

  const Invocation& invocation_;
  const Input& input_;
  PhaseClock& clock_;
  SourceManager sources_{realFiles()};
  DiagnosticEngine diagnostics_;
  Stages stages_;
};

} // namespace motley::driver
