// FluentC's entry point for whole scripts.
#include "motley/Frontend/Frontend.h"

#include "Hints/Indexing.h"
#include "Hints/Warnings.h"
#include "Lower/Lower.h"
#include "Syntax/Parser.h"
#include "Syntax/Printer.h"

namespace motley::fluentc {
namespace {

class FluentCScript final : public Script {
public:
  FluentCScript(Tree tree, InferredKinds inferred)
      : tree_(std::move(tree)), inferred_(std::move(inferred)) {}

  void print(Dump out) const override { printTree(tree_, out); }
  ir::Module lower(const LowerOptions& options) const override {
    if (options.analyse) return lowerScript(tree_, inferred_, /*isOpen=*/false, options.detail);
    return lowerScript(tree_, assumeNothing(tree_), /*isOpen=*/false, options.detail);
  }

private:
  Tree tree_;
  InferredKinds inferred_;
};

} // namespace

std::unique_ptr<Script> parseScript(const SourceFile& file, SourceManager& sources,
                                    DiagnosticEngine& diagnostics, index::Index* index) {
  Transcript transcript;
  Tree tree = parse(file, std::make_shared<Vocabulary>(), sources, diagnostics,
                    index != nullptr ? &transcript : nullptr);
  bool isWhole = !diagnostics.hasErrors();
  if (!isWhole && index == nullptr) return nullptr;
  InferredKinds inferred = infer(tree);
  if (index != nullptr) fillIndex(tree, transcript, inferred, isWhole, *index);
  if (!isWhole) return nullptr;
  Callees callees = summariseCallees(tree);
  warnOfGreedyArguments(tree, inferred, callees, sources, diagnostics);
  ExplainedLoops explained = warnOfEndlessLoops(tree, callees, diagnostics);
  warnFromOutline(tree, inferred, callees, explained, diagnostics);
  warnOfNearDuplicates(tree, diagnostics);
  LookalikeNames globals;
  warnOfLookalikes(tree, globals, diagnostics);
  warnOfFailingReads(tree, inferred, diagnostics);
  return std::make_unique<FluentCScript>(std::move(tree), std::move(inferred));
}

} // namespace motley::fluentc
