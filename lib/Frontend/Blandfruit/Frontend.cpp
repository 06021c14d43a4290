// The Blandfruit front end: its phases, in order.
#include "motley/Frontend/Frontend.h"

#include "Hints/Indexing.h"
#include "Hints/Warnings.h"
#include "Lower/Lower.h"
#include "Syntax/Parser.h"
#include "Syntax/Printer.h"

namespace motley::blandfruit {
namespace {

class BlandfruitScript final : public Script {
public:
  BlandfruitScript(const SourceFile& file, const SourceManager& sources)
      : sources_(sources), start_(file.locAt(file.bodyStart)), lexer_(file), tree_(parse(lexer_)),
        blocks_(tree_), flow_(std::make_unique<Flow>(tree_, blocks_, true)) {}

  const Lexer& lexer() const { return lexer_; }
  const Tree& tree() const { return tree_; }
  Flow& flow() { return *flow_; }

  void print(Dump out) const override { printTree(tree_, sources_, out); }

  ir::Module lower(const LowerOptions& options) const override {
    // A trace shows what each command leaves, most of which the analysis would never store.
    if (options.analyse && options.detail < ir::Detail::Stores)
      return lowerScript(*flow_, start_, options.mayGetFlags, options.detail);
    Flow plain(tree_, blocks_, false);
    return lowerScript(plain, start_, options.mayGetFlags, options.detail);
  }

private:
  const SourceManager& sources_;
  SourceLoc start_;
  Lexer lexer_;
  Tree tree_;
  Blocks blocks_;
  std::unique_ptr<Flow> flow_;
};

} // namespace

std::unique_ptr<Script> parseScript(const SourceFile& file, SourceManager& sources,
                                    DiagnosticEngine& diagnostics, index::Index* index) {
  auto script = std::make_unique<BlandfruitScript>(file, sources);
  reportWarnings(script->lexer(), script->flow(), diagnostics);
  if (index != nullptr) fillIndex(script->lexer(), script->tree(), file, sources, *index);
  return script;
}

} // namespace motley::blandfruit
