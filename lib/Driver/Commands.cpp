// The commands run, build, dump and check.
#include "Commands.h"

#include "Cache.h"
#include "Console.h"
#include "Diagnostics.h"
#include "Pipeline.h"
#include "motley/Backend/Jit.h"
#include "motley/Backend/Linker.h"
#include "motley/IR/Text.h"
#include "motley/Support/Files.h"

#include <llvm/Support/FileSystem.h>
#include <llvm/Support/Path.h>
#include <llvm/Support/raw_ostream.h>

namespace motley::driver {
namespace {

/// One script's compilation. A step that gives nothing has told the user why.
class Job {
public:
  Job(const Invocation& invocation, const Input& input, PhaseClock& clock)
      : invocation_(invocation), input_(input), clock_(clock),
        pipeline_(invocation.options, sources_, clock) {}

  Pipeline& pipeline() { return pipeline_; }
  const SourceManager& sources() const { return sources_; }

  std::unique_ptr<Script> readAndParse() {
    const SourceFile* file = read();
    return file != nullptr ? parse(*file) : nullptr;
  }

  std::optional<std::string> compile(std::unique_ptr<Script> script) {
    llvm::Expected<std::string> object = pipeline_.compile(pipeline_.lower(std::move(script)));
    if (object) return std::move(*object);
    fail(object.takeError());
    return std::nullopt;
  }

  std::optional<std::string> compileOrRecall() {
    const SourceFile* file = read();
    if (file == nullptr) return std::nullopt;
    std::optional<CacheEntry> entry;
    if (!invocation_.noCache) {
      std::optional<CompiledScript> cached = clock_.quietly("reading the cache", [&] {
        entry = CacheEntry::locate(*file, *input_.language, invocation_.options);
        return entry ? entry->load() : std::nullopt;
      });
      if (cached)
        return heed(cached->warnings) ? std::optional(std::move(cached->object)) : std::nullopt;
    }
    std::unique_ptr<Script> script = parse(*file);
    std::optional<std::string> object = script ? compile(std::move(script)) : std::nullopt;
    if (object && entry)
      clock_.quietly("writing the cache", [&] { entry->store({*object, warnings()}, sources_); });
    return object;
  }

private:
  const SourceFile* read() {
    const SourceFile* file = pipeline_.read(input_, diagnostics_);
    if (file == nullptr) printErrors();
    return file;
  }

  std::unique_ptr<Script> parse(const SourceFile& file) {
    std::unique_ptr<Script> script = pipeline_.parse(*input_.language, file, diagnostics_);
    if (!script) printErrors();
    return script && heed(warnings()) ? std::move(script) : nullptr;
  }

  /// A running script may be part of a pipeline, whose log nobody wants warnings in.
  bool showsWarnings() const {
    return !invocation_.noWarnings && (invocation_.command != Command::Run ||
                                       invocation_.warningsAreErrors || errorsGoToTerminal());
  }

  void printErrors() const {
    printError(diagnostics_.render(sources_, showsWarnings(), errorsAreInColour()));
  }

  Warnings warnings() const {
    return {.plain = diagnostics_.render(sources_, /*withWarnings=*/true, /*inColour=*/false),
            .coloured = diagnostics_.render(sources_, /*withWarnings=*/true, /*inColour=*/true)};
  }

  /// Prints the warnings if they are wanted, and says whether to go on.
  bool heed(const Warnings& warnings) const {
    if (warnings.plain.empty() || !showsWarnings()) return true;
    printError(errorsAreInColour() ? warnings.coloured : warnings.plain);
    if (invocation_.warningsAreErrors) complain(diag::WarningsAreErrors);
    return !invocation_.warningsAreErrors;
  }

  const Invocation& invocation_;
  const Input& input_;
  PhaseClock& clock_;
  SourceManager sources_;
  DiagnosticEngine diagnostics_;
  Pipeline pipeline_;
};

std::string outputPathOf(const Invocation& invocation) {
  if (!invocation.output.empty()) return invocation.output;
  const std::string& input = invocation.inputs.front().path;
  std::string stem = input == "-" ? "" : llvm::sys::path::stem(input).str();
  if (stem.empty()) return invocation.objectOnly ? "a.o" : "a.out";
  return invocation.objectOnly ? stem + ".o" : stem;
}

/// Whether it is a file of this script, by any name, or is named like some other script.
bool isSourceFile(const std::string& path, const SourceManager& sources) {
  if (!llvm::sys::fs::is_regular_file(path)) return false;
  return languageOfFile(path) != nullptr ||
         llvm::any_of(sources.files(), [&](const SourceFile& file) {
           return llvm::sys::fs::equivalent(file.path, path);
         });
}

ExitStatus dumpBackendStage(Stage stage, Pipeline& pipeline, ir::Module module) {
  llvm::Expected<backend::Compilation> compilation = pipeline.translate(std::move(module));
  if (!compilation) return fail(compilation.takeError());
  if (stage != Stage::Llvm) pipeline.optimise(*compilation);
  if (stage == Stage::Asm) return printOutput(compilation->emitAssembly());
  return printOutput([&](llvm::raw_ostream& out) { compilation->printLLVM(out); });
}

} // namespace

int runScript(const Invocation& invocation) {
  const Input& input = invocation.inputs.front();
  PhaseClock clock(invocation.showTimes);
  std::optional<std::string> object = Job(invocation, input, clock).compileOrRecall();
  if (!object) return Failure;

  std::optional<backend::Jit> jit;
  llvm::Expected<const rt::Program*> program = clock.compiling("loading", [&] {
    return jit.emplace(invocation.options.debugInfo)
        .load(*object, invocation.options.programSymbol);
  });
  if (!program) return fail(program.takeError());
  object.reset();

  std::vector<const char*> arguments{input.path.c_str()};
  llvm::append_range(arguments, invocation.scriptFlags);
  int count = static_cast<int>(arguments.size());
  arguments.push_back(nullptr);
  return clock.quietly("running",
                       [&] { return rt::motley_run(*program, count, arguments.data()); });
}

ExitStatus buildScript(const Invocation& invocation) {
  PhaseClock clock(invocation.showTimes);
  Job job(invocation, invocation.inputs.front(), clock);
  std::unique_ptr<Script> script = job.readAndParse();
  if (!script) return Failure;
  std::string output = outputPathOf(invocation);
  if (isSourceFile(output, job.sources())) {
    complain(diag::WouldOverwriteSource, output);
    return Failure;
  }

  std::optional<std::string> bytes = job.compile(std::move(script));
  if (!bytes) return Failure;
  if (!invocation.objectOnly) {
    llvm::Expected<std::string> executable = clock.compiling(
        "linking", [&] { return backend::linkExecutable(*bytes, invocation.linkStatically); });
    if (!executable) return fail(executable.takeError());
    bytes = std::move(*executable);
  }
  std::error_code error = replaceFile(output, *bytes, invocation.objectOnly ? 0666 : 0777);
  if (error) complain(diag::UnwritableFile, output, error.message());
  return error ? Failure : Success;
}

ExitStatus dumpScript(const Invocation& invocation) {
  PhaseClock clock(invocation.showTimes);
  Job job(invocation, invocation.inputs.front(), clock);
  Stage stage = invocation.stage;
  std::unique_ptr<Script> script = job.readAndParse();
  if (!script) return Failure;
  if (stage == Stage::Ast) return printOutput([&](llvm::raw_ostream& out) { script->print(out); });

  ir::Module module = job.pipeline().lower(std::move(script));
  if (stage >= Stage::IrOpt) job.pipeline().runPasses(module);
  if (stage >= Stage::Llvm) return dumpBackendStage(stage, job.pipeline(), std::move(module));
  return printOutput([&](llvm::raw_ostream& out) {
    if (stage == Stage::Cfg)
      ir::printGraph(module, out);
    else
      ir::print(module, out, &job.sources());
  });
}

ExitStatus checkScripts(const Invocation& invocation) {
  PhaseClock clock(invocation.showTimes);
  ExitStatus status = Success;
  for (const Input& input : invocation.inputs) {
    Job job(invocation, input, clock);
    if (!job.readAndParse()) status = Failure;
  }
  return status;
}

} // namespace motley::driver
