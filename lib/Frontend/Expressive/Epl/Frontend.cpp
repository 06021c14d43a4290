// The front end of EPL, the later dialect, from text to a checked script.
#include "motley/Frontend/Frontend.h"

#include "Analysis/Start.h"
#include "Epl/Analysis/Checker.h"
#include "Epl/Analysis/Facts.h"
#include "Epl/Diagnostics.h"
#include "Epl/Hints/Groupings.h"
#include "Epl/Hints/Habits.h"
#include "Epl/Lower/Lower.h"
#include "Epl/Syntax/Parser.h"
#include "Hints/Indexing.h"
#include "Hints/TypeErrors.h"
#include "Hints/Warnings.h"
#include "Syntax/Printer.h"

#include <memory>
#include <utility>

namespace motley::expressive::epl {
namespace {

class EplScript final : public Script {
public:
  EplScript(Tree tree, Vocabulary vocabulary, const SourceManager& sources,
            DiagnosticEngine& diagnostics)
      : tree_(std::move(tree)), vocabulary_(std::move(vocabulary)), sources_(sources),
        facts_(tree_, vocabulary_, diagnostics) {
    if (diagnostics.hasErrors()) return;
    if (FunctionId title = findTitleOfTooManyVariants(facts_))
      diagnostics.report(tree_.text.rangeOf(tree_.functions[title].title), diag::TooManyVariants,
                         MaxVariants);
  }

  void warn(DiagnosticEngine& diagnostics) const {
    reportWarnings(tree_, vocabulary_, diagnostics);
    warnOfGroupings(tree_, vocabulary_, diagnostics);
  }

  std::string_view dialect() const override { return Epl.name; }
  void print(Dump out) const override {
    out.stream() << "      [dialect: " << Epl.name << "]\n";
    printTree(tree_, sources_, out);
  }
  /// There is one lowering: without its analyses, a `Try` or an `each` could take quadratic time.
  ir::Module lower(const LowerOptions& options) const override {
    return lowerScript(facts_, options.detail);
  }

private:
  Tree tree_;
  Vocabulary vocabulary_;
  const SourceManager& sources_;
  Facts facts_;
};

} // namespace

std::unique_ptr<Script> parseScript(const SourceFile& file, SourceManager& sources,
                                    DiagnosticEngine& diagnostics, index::Index* index) {
  if (index != nullptr) fillIndex(file, Epl, *index);
  Tree tree = parse(tokenize(file, Epl, diagnostics), diagnostics);
  // A title or a Let that was dropped would make errors of all its uses.
  if (diagnostics.hasErrors()) return nullptr;

  findStart(tree, file, diagnostics);
  Vocabulary vocabulary(tree, phrasesOfEach(tree.text, diagnostics), diagnostics);
  checkScript(tree, vocabulary, {explainWithHabits, noteWhyFloat}, diagnostics);
  if (diagnostics.hasErrors()) return nullptr;

  auto script =
      std::make_unique<EplScript>(std::move(tree), std::move(vocabulary), sources, diagnostics);
  if (diagnostics.hasErrors()) return nullptr;
  script->warn(diagnostics);
  return script;
}

} // namespace motley::expressive::epl
