// The Expressive front end, from text to a checked script. Epl/ has its later dialect's.
#include "motley/Frontend/Frontend.h"

#include "Analysis/Checker.h"
#include "Analysis/Start.h"
#include "Hints/Conversions.h"
#include "Hints/Indexing.h"
#include "Hints/NoReading.h"
#include "Hints/TypeErrors.h"
#include "Hints/Warnings.h"
#include "Lower/Lower.h"
#include "Syntax/Parser.h"
#include "Syntax/Printer.h"

namespace motley::expressive {
namespace {

class ExpressiveScript final : public Script {
public:
  ExpressiveScript(Tree tree, Vocabulary vocabulary, const SourceManager& sources)
      : tree_(std::move(tree)), vocabulary_(std::move(vocabulary)), sources_(sources) {}

  void print(Dump out) const override { printTree(tree_, sources_, out); }
  /// There is one lowering: the types are all known, and the rest is for the shared passes.
  ir::Module lower(const LowerOptions& options) const override {
    return lowerScript(tree_, vocabulary_, options.detail);
  }

private:
  Tree tree_;
  Vocabulary vocabulary_;
  const SourceManager& sources_;
};

} // namespace

std::unique_ptr<Script> parseScript(const SourceFile& file, SourceManager& sources,
                                    DiagnosticEngine& diagnostics, index::Index* index) {
  if (index != nullptr) fillIndex(file, Expressive, *index);
  Tree tree = parse(tokenize(file, Expressive, diagnostics), diagnostics);
  // A title or a Let that was dropped would make errors of all its uses.
  if (diagnostics.hasErrors()) return nullptr;

  findStart(tree, file, diagnostics);
  Vocabulary vocabulary(tree, {}, diagnostics);
  checkTypes(tree, vocabulary, {explainNoReading, noteWhyFloat}, diagnostics);
  if (diagnostics.hasErrors()) return nullptr;

  reportWarnings(tree, vocabulary, diagnostics);
  warnOfRepeatedConversions(tree, vocabulary, diagnostics);
  return std::make_unique<ExpressiveScript>(std::move(tree), std::move(vocabulary), sources);
}

} // namespace motley::expressive
