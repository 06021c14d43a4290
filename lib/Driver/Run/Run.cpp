// The command run, on each of its engines, and profile.
#include "Commands.h"
#include "Compile/Job.h"
#include "Engines.h"

#include <llvm/Support/BuryPointer.h>

#include <cstdlib>

namespace motley::driver {
namespace {

class Run {
public:
  explicit Run(const Invocation& invocation) : invocation_(invocation) {
    llvm::append_range(arguments_, invocation.scriptFlags);
  }

  int compiled() {
    const rt::Program* program = nullptr;
    if (std::optional<std::string> object = job_.compileOrRecall())
      program = engines_.load(*object, clock_);
    if (program == nullptr) return Failure;
    return clock_.quietly("running", [&] {
      return rt::motley_run(program, static_cast<int>(arguments_.size()), arguments_.data());
    });
  }

  int interpreted() {
    std::unique_ptr<Script> script = job_.readAndParse();
    if (!script) return Failure;
    Engines::CompileUnit compile;
    if (invocation_.engine == Engine::Auto)
      compile = std::bind_front(&Job::compileOrRecallUnit, &job_);
    Stages& stages = job_.stages();
    engines_.start(stages.lower(std::move(script), invocation_.mayGetFlags(), detail()), stages,
                   compile);
    return clock_.quietly("running", [&] { return engines_.runScript(arguments_); });
  }

private:
  ir::Detail detail() const {
    if (invocation_.isTraced) return ir::Detail::Stores;
    return invocation_.command == Command::Profile ? ir::Detail::Statements : ir::Detail::Faults;
  }

  const Invocation& invocation_;
  std::vector<const char*> arguments_{invocation_.inputs.front().path.c_str()};
  PhaseClock clock_{invocation_.showTimes};
  Job job_{invocation_, invocation_.inputs.front(), clock_};
  Engines engines_{job_.sources(), invocation_.options.debugInfo};
};

} // namespace

int runScript(const Invocation& invocation) {
  // The runtime has one switch for this, which executables obey too.
  // A trace needs it to keep its place among the output.
  if (invocation.isUnbuffered || invocation.isTraced)
    setenv("MOTLEY_UNBUFFERED", "1", /*replace=*/1);
  auto run = std::make_unique<Run>(invocation);
  int status = invocation.engine == Engine::Compiler ? run->compiled() : run->interpreted();
  // The process is about to end, and a huge script would be slow to take apart.
  llvm::BuryPointer(std::move(run));
  return status;
}

} // namespace motley::driver
