// FluentC's entry point for whole scripts.
#include "motley/Frontend/Frontend.h"

#include "Analysis/MissingVariables.h"
#include "Hints/Lookalikes.h"
#include "Hints/MisspeltVariables.h"
#include "Hints/Warnings.h"
#include "Lower/Lower.h"
#include "Syntax/Parser.h"
#include "Syntax/Printer.h"

namespace motley::fluentc {
namespace {

class FluentCScript final : public Script {
public:
  FluentCScript(Tree tree, Facts facts) : tree_(std::move(tree)), facts_(std::move(facts)) {}

  void print(llvm::raw_ostream& out) const override { printTree(tree_, out); }
  ir::Module lower(const LowerOptions& options) const override {
    if (options.analyse) return lowerScript(tree_, facts_, /*isOpen=*/false);
    return lowerScript(tree_, assumeNothing(tree_), /*isOpen=*/false);
  }

private:
  Tree tree_;
  Facts facts_;
};

} // namespace

std::unique_ptr<Script> parseScript(const SourceFile& file, SourceManager& sources,
                                    DiagnosticEngine& diagnostics) {
  Tree tree = parse(file, std::make_shared<Vocabulary>(), sources, diagnostics);
  if (diagnostics.hasErrors()) return nullptr;
  reportWarnings(tree, sources, diagnostics);
  warnOfNearDuplicates(tree, diagnostics);
  LookalikeNames globals;
  warnOfLookalikes(tree, globals, diagnostics);
  Facts facts = infer(tree);
  warnOfFailingReads(tree, facts, diagnostics);
  return std::make_unique<FluentCScript>(std::move(tree), std::move(facts));
}

} // namespace motley::fluentc
