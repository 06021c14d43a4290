// FluentC's entry point for whole scripts.
#include "motley/Frontend/Frontend.h"

#include "Lower.h"
#include "Parser.h"
#include "Printer.h"
#include "Warnings.h"

namespace motley::fluentc {
namespace {

class FluentCScript final : public Script {
public:
  explicit FluentCScript(Tree tree) : tree_(std::move(tree)) {}

  void print(llvm::raw_ostream& out) const override { printTree(tree_, out); }
  ir::Module lower(const LowerOptions& options) const override {
    return lowerScript(tree_, options.analyse ? infer(tree_) : assumeNothing(tree_),
                       /*isOpen=*/false);
  }

private:
  Tree tree_;
};

} // namespace

std::unique_ptr<Script> parseScript(const SourceFile& file, SourceManager& sources,
                                    DiagnosticEngine& diagnostics) {
  Tree tree = parse(file, std::make_shared<Vocabulary>(), sources, diagnostics);
  if (diagnostics.hasErrors()) return nullptr;
  reportWarnings(tree, sources, diagnostics);
  return std::make_unique<FluentCScript>(std::move(tree));
}

} // namespace motley::fluentc
