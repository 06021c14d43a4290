// motley-opt: reads Motley IR as text, runs passes on it, and prints or runs the result.
#include "motley/IR/Printing.h"
#include "motley/IR/Verifier.h"
#include "motley/Interpreter/Launcher.h"
#include "motley/Interpreter/Machine.h"
#include "motley/Passes/Pipeline.h"
#include "motley/Support/Diagnostics.h"
#include "motley/Support/Rendering.h"
#include "motley/System/Reading.h"

#include <llvm/Support/CommandLine.h>
#include <llvm/Support/raw_ostream.h>

namespace motley {
namespace {

namespace cl = llvm::cl;

constexpr int BadInput = 1;
constexpr int BadUsage = 2;

constexpr Error<std::string> InvalidInput{"invalid-input", "{}"};
constexpr Error<std::string_view, std::string> InvalidOutput{"invalid-output",
                                                             "after the pass '{}': {}"};

struct Options {
  cl::OptionCategory category{"Options"};
  cl::opt<std::string> input{cl::Positional, cl::desc("FILE"), cl::init("-"), cl::cat(category)};
  cl::list<std::string> passes{"passes", cl::desc("Run these passes, in order"),
                               cl::value_desc("name,..."), cl::CommaSeparated, cl::cat(category)};
  cl::opt<bool> pipeline{"pipeline", cl::desc("Then run all passes, as motley does"),
                         cl::cat(category)};
  cl::opt<bool> run{"run", cl::desc("Interpret the result, instead of printing it"),
                    cl::cat(category)};
  cl::opt<bool> graph{"graph", cl::desc("Print for Graphviz"), cl::cat(category)};
  cl::opt<bool> locations{"locations", cl::desc("Show where each instruction came from"),
                          cl::cat(category)};
};

std::optional<std::vector<passes::Pass>> choosePasses(const Options& options) {
  std::span<const passes::Pass> all = passes::pipeline();
  std::vector<passes::Pass> chosen;
  for (const std::string& name : options.passes) {
    auto pass = llvm::find_if(all, [&](const passes::Pass& each) { return each.name == name; });
    if (pass == all.end()) {
      llvm::errs() << "motley-opt: no pass is called '" << name << "'; the pipeline is:\n";
      for (const passes::Pass& each : all) llvm::errs() << "  " << each.name << '\n';
      return std::nullopt;
    }
    chosen.push_back(*pass);
  }
  if (options.pipeline) chosen.insert(chosen.end(), all.begin(), all.end());
  return chosen;
}

std::optional<ir::Module> read(const std::string& path, SourceManager& sources,
                               DiagnosticEngine& diagnostics) {
  const SourceFile* file =
      path == "-" ? sources.loadStandardInput(diagnostics) : sources.load(path, diagnostics);
  std::optional<ir::Module> module = file ? ir::parse(*file, diagnostics) : std::nullopt;
  if (!module) return std::nullopt;
  std::optional<ir::Violation> violation = ir::verify(*module);
  if (!violation) return module;
  diagnostics.report({violation->loc, violation->loc}, InvalidInput, violation->message);
  return std::nullopt;
}

/// Stops at the first pass that breaks the module.
void transform(ir::Module& module, std::span<const passes::Pass> chosen,
               DiagnosticEngine& diagnostics) {
  for (const passes::Pass& pass : chosen) {
    pass.apply(module);
    if (std::optional<ir::Violation> violation = ir::verify(module)) {
      diagnostics.report({violation->loc, violation->loc}, InvalidOutput, pass.name,
                         violation->message);
      return;
    }
  }
}

int interpret(ir::Module module, const SourceManager& sources) {
  if (!module.hasOwnership) passes::runPipeline(module, {}, passes::Leg::PlainToInterpreter);
  interpreter::Machine machine;
  machine.start(std::move(module));
  return interpreter::Launcher(sources).runScript({}, machine.image().module(),
                                                  [&] { machine.runToEnd(); });
}

int run(const Options& options) {
  std::optional<std::vector<passes::Pass>> chosen = choosePasses(options);
  if (!chosen) return BadUsage;

  SourceManager sources{realFiles()};
  DiagnosticEngine diagnostics;
  if (std::optional<ir::Module> module = read(options.input, sources, diagnostics)) {
    transform(*module, *chosen, diagnostics);
    if (options.run && !diagnostics.hasErrors()) return interpret(std::move(*module), sources);
    // A module that a pass has broken is printed too, to show what went wrong.
    if (options.graph)
      ir::printGraph(*module, llvm::outs());
    else
      ir::print(*module, llvm::outs(), options.locations ? &sources : nullptr);
  }
  llvm::outs().flush();
  llvm::errs() << render(diagnostics, sources, /*withWarnings=*/true, /*inColour=*/false);
  return diagnostics.hasErrors() ? BadInput : 0;
}

} // namespace
} // namespace motley

int main(int argc, char** argv) {
  motley::Options options;
  llvm::cl::HideUnrelatedOptions(options.category);
  llvm::cl::ParseCommandLineOptions(argc, argv, "Runs passes on Motley IR.\n");
  return motley::run(options);
}
