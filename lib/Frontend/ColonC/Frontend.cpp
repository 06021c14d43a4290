// The front end of :c: parses a script, checks it, and offers it for printing and lowering.
#include "motley/Frontend/Frontend.h"

#include "Analysis/Checker.h"
#include "Hints/Indexing.h"
#include "Hints/Warnings.h"
#include "Lower/Lower.h"
#include "Syntax/Parser.h"
#include "Syntax/Printer.h"

namespace motley::colonc {
namespace {

class ColonCScript final : public Script {
public:
  ColonCScript(Tree tree, SourceLoc start, const SourceManager& sources)
      : tree_(std::move(tree)), start_(start), sources_(sources) {}

  void print(Dump out) const override { printTree(tree_, sources_, out); }
  ir::Module lower(const LowerOptions& options) const override {
    return lowerScript(tree_, start_, options.detail);
  }

private:
  Tree tree_;
  SourceLoc start_;
  const SourceManager& sources_;
};

} // namespace

std::unique_ptr<Script> parseScript(const SourceFile& file, SourceManager& sources,
                                    DiagnosticEngine& diagnostics, index::Index* index) {
  Tree tree = parse(file, diagnostics);
  if (!diagnostics.hasErrors()) checkTypes(tree, file, diagnostics);
  if (index != nullptr) fillIndex(tree, file, *index);
  if (diagnostics.hasErrors()) return nullptr;
  reportWarnings(tree, diagnostics);
  return std::make_unique<ColonCScript>(std::move(tree), file.locAt(0), sources);
}

} // namespace motley::colonc
