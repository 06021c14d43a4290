#include "Playground.h"
#include "motley/Frontend/Languages.h"
#include "motley/Inspect/Notes.h"
#include "motley/Interpreter/Exhaustion.h"
#include "motley/Interpreter/Launcher.h"
#include "motley/Passes/Pipeline.h"
#include "motley/Support/Characters.h"
#include "motley/Support/Rendering.h"
#include "runtime/core/Error.h"
#include "runtime/core/Witness.h"
#include "runtime/system/System.h"

#include <cstdlib>

namespace motley::playground {
namespace {

/// Adds the notes to a run-time error.
class Explainer final : public rt::Witness {
public:
  Explainer(interpreter::Machine& machine, const SourceManager& sources)
      : inspector_(machine, sources) {}

private:
  void beforeFlush(int /*descriptor*/, std::string_view /*bytes*/) override {}
  void beforeDying(int /*signal*/) override {}
  void afterError(rt::Where where) override {
    inspect::explainError(inspector_, {where}, [](const inspect::Note& note) {
      rt::addNote(note.loc.offset, note.pieces, note.showsLine);
    });
  }

  inspect::Inspector inspector_;
};

/// Prints the script's messages, and gives null if any was an error.
std::unique_ptr<Script> readAndParse(const Language& language, const char* path,
                                     SourceManager& sources) {
  DiagnosticEngine diagnostics;
  const SourceFile* file = sources.load(path, diagnostics);
  std::unique_ptr<Script> script =
      file != nullptr ? language.parse(*file, sources, diagnostics, nullptr) : nullptr;
  (void)rt::writeFully(rt::StandardError,
                       render(diagnostics, sources, rt::isTerminal(rt::StandardError),
                              /*inColour=*/false));
  return script;
}

/// An engine's optimised code takes over only at a function's next call, never inside its loop.
void runInSlices(interpreter::Machine& machine) {
  constexpr int64_t FuelPerSlice = 100'000;
  for (int64_t fuel = 0; machine.run(fuel) != interpreter::Machine::Stop::Finished;)
    fuel = FuelPerSlice;
}

} // namespace

int runScript(std::string_view languageName, std::span<const char* const> pathAndFlags) {
  const char* path = pathAndFlags.front();
  const Language* language =
      languageName.empty() ? languageOfFile(path) : languageNamed(languageName);
  if (language == nullptr) stop(format("cannot tell the language of '{}'", escapeControls(path)));

  SourceManager sources(pageFiles());
  std::unique_ptr<Script> script = readAndParse(*language, path, sources);
  if (!script) return EXIT_FAILURE;
  ir::Module module =
      script->lower({.mayGetFlags = pathAndFlags.size() > 1, .detail = ir::Detail::Faults});
  script.reset();
  passes::runPipeline(module, {.optimise = passes::mayRepeat(module)}, passes::Leg::ToPlain);
  passes::runPipeline(module, {}, passes::Leg::PlainToInterpreter);

  interpreter::Machine machine;
  machine.start(std::move(module));
  Explainer explainer(machine, sources);
  rt::witness = &explainer;
  interpreter::blameExhaustionOn(&machine);
  return interpreter::Launcher(sources).runScript(pathAndFlags, machine.image().module(),
                                                  [&] { runInSlices(machine); });
}

} // namespace motley::playground
