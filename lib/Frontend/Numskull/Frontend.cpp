// Numskull's front end: parses a script, analyses it, and offers it for printing and lowering.
#include "motley/Frontend/Frontend.h"

#include "Hints/Indexing.h"
#include "Hints/Warnings.h"
#include "Lower/Lower.h"
#include "Syntax/Parser.h"
#include "Syntax/Printer.h"

namespace motley::numskull {
namespace {

class NumskullScript final : public Script {
public:
  NumskullScript(Tree tree, SourceLoc start, const SourceManager& sources)
      : tree_(std::move(tree)), cells_(tree_), functions_(tree_, cells_), start_(start),
        sources_(sources) {}

  const Tree& tree() const { return tree_; }
  const Cells& cells() const { return cells_; }
  const Functions& functions() const { return functions_; }

  void print(Dump out) const override { printTree(tree_, sources_, out); }
  ir::Module lower(const LowerOptions& options) const override {
    return lowerScript({tree_, cells_, functions_, start_, options.analyse, options.detail});
  }

private:
  Tree tree_;
  Cells cells_;
  Functions functions_;
  SourceLoc start_;
  const SourceManager& sources_;
};

} // namespace

std::unique_ptr<Script> parseScript(const SourceFile& file, SourceManager& sources,
                                    DiagnosticEngine& diagnostics, index::Index* index) {
  Tree tree = parse(file, diagnostics);
  if (index != nullptr) fillIndex(tree, file, sources, *index);
  if (diagnostics.hasErrors()) return nullptr;
  auto script = std::make_unique<NumskullScript>(std::move(tree), file.locAt(0), sources);
  reportWarnings(script->tree(), script->cells(), script->functions(), diagnostics);
  return script;
}

} // namespace motley::numskull
