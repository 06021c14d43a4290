#include "Engines.h"

#include "Console.h"
#include "motley/Interpreter/Exhaustion.h"
#include "runtime/io/Output.h"

#include <llvm/ADT/StringExtras.h>

#include <cstdlib>

namespace motley::driver {
namespace {

/// MOTLEY_HEAT lets tests hand over sooner than any script would deserve.
tiers::Patience patience() {
  int64_t heat = 0;
  if (!llvm::to_integer(std::getenv("MOTLEY_HEAT"), heat, 10) || heat < 0) return {};
  return {.base = heat, .perInstruction = 0};
}

} // namespace

const rt::Program* Engines::load(std::string_view object, PhaseClock& clock) {
  llvm::Expected<const rt::Program*> program = clock.compiling("loading", [&] {
    if (!jit_) jit_.emplace(forDebugger_);
    return jit_->load(object);
  });
  if (program) return *program;
  fail(program.takeError());
  return nullptr;
}

void Engines::start(ir::Module module, Stages& stages, const CompileUnit& compile) {
  stages.runPasses(module, passes::Leg::ToPlain);
  std::optional<ir::Module> plain;
  if (compile && passes::mayRepeat(module)) ir::dropLegend(plain.emplace(module));
  stages.runPasses(module, passes::Leg::PlainToInterpreter);
  machine_.start(std::move(module));
  // From here on, the terminal and the timer's signal are the script's.
  stages.clock().stopAnnouncing();

  auto compileAndLoad = [this, compile, &stages](ir::Module unit, const std::string& name) {
    // What has been printed should not wait for LLVM.
    rt::flushAll();
    interpreter::blameExhaustionOn(nullptr);
    std::optional<std::string> object = compile(std::move(unit), name);
    const rt::Program* code = object ? load(*object, stages.clock()) : nullptr;
    interpreter::blameExhaustionOn(&machine_);
    return code;
  };
  if (plain) tiers_.emplace(machine_, std::move(*plain), patience(), compileAndLoad);
}

int Engines::runScript(std::span<const char* const> arguments) {
  Watcher watcher(machine_, sources_);
  int status =
      launcher_.runScript(arguments, machine_.image().module(), [&] { runToEnd(watcher); });
  watcher.finish();
  return status;
}

bool Engines::entryFails() {
  interpreter::Machine::watchAllocations();
  Watcher watcher(machine_, sources_);
  bool hasFailed = launcher_.entryFails([&] { runToEnd(watcher); });
  if (tiers_) tiers_->recoverGlobals();
  tiers_.reset();
  if (hasFailed) machine_.abandon();
  return hasFailed;
}

void Engines::runToEnd(Watcher& watcher) {
  interpreter::blameExhaustionOn(&machine_);
  if (inspect::Profile* profile = watcher.profile())
    profile->runToEnd();
  else if (tiers_)
    tiers_->runToEnd();
  else
    machine_.runToEnd();
}

} // namespace motley::driver
