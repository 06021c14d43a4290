// FluentC's entry point for whole scripts.
#include "motley/Frontend/Frontend.h"

#include "Lower.h"
#include "Parser.h"

namespace motley::fluentc {
namespace {

class ParsedScript final : public Script {
public:
  explicit ParsedScript(Tree tree) : tree_(std::move(tree)) {}

  void print(llvm::raw_ostream& out) const override { printTree(tree_, out); }
  ir::Module lower(const LowerOptions& options) const override {
    return fluentc::lower(tree_, options.analyse ? infer(tree_) : assumeNothing(tree_), false);
  }

private:
  Tree tree_;
};

} // namespace

std::unique_ptr<Script> parseScript(const SourceFile& file, SourceManager& sources,
                                    DiagnosticEngine& diagnostics) {
  Tree tree = parse(file, std::make_shared<Vocabulary>(), sources, diagnostics);
  return diagnostics.hasErrors() ? nullptr : std::make_unique<ParsedScript>(std::move(tree));
}

} // namespace motley::fluentc
