// Starts a script, and takes it back when it ends.
#include "runtime/core/Script.h"

#include "runtime/core/Prompt.h"
#include "runtime/core/StandIn.h"
#include "runtime/core/Witness.h"
#include "runtime/io/Input.h"
#include "runtime/io/Output.h"
#include "runtime/system/Processor.h"
#include "runtime/system/System.h"

namespace motley::rt {
namespace {

struct Running {
  const Program* program = nullptr;
  std::span<const char* const> arguments;
  Status status = Status::Success;
} running;

[[noreturn]] void runEntry() {
  endBacktracesHere();
  running.program->entry();
  flushAll();
  endScript(Status::Success);
}

Status run(const Program& program, std::span<const char* const> arguments, OnCtrlC onCtrlC) {
  running = {&program, arguments};
  chooseBuffering(motley_io_standard_output);
  forgetEndOfInput();
  SignalHandlers handlers(onCtrlC);
  runOnScriptStack(runEntry, program.hasLargeFrames);
  running.program = nullptr;
  return running.status;
}

} // namespace

Witness* witness = nullptr;
StandIn* standIn = nullptr;

std::span<const Source> scriptSources() {
  if (running.program == nullptr) return {};
  return {running.program->sources, static_cast<size_t>(running.program->sourceCount)};
}

std::string_view scriptName() {
  return scriptSources().empty() ? "motley" : scriptSources().front().name;
}

std::span<const char* const> scriptArguments() { return running.arguments; }

void endScript(Status status) {
  running.status = status;
  if (witness != nullptr) witness->beforeLeaving(status);
  leaveScriptStack(static_cast<int>(status));
}

bool entryFails(const Program& entry) {
  return run(entry, {}, OnCtrlC::Interrupt) == Status::Failure;
}

extern "C" int motley_run(const Program* program, int argumentCount, const char* const* arguments) {
  prepareStandardStreams();
  std::span words(arguments, argumentCount);
  return static_cast<int>(run(*program, words.subspan(words.empty() ? 0 : 1), OnCtrlC::Die));
}

} // namespace motley::rt
