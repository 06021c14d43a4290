// Each warning is given only where the other grouping would be valid too.
#include "Groupings.h"

#include "Epl/Diagnostics.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::expressive::epl {
namespace {

using Role = PreludeRow::Role;

class Warner {
public:
  Warner(const Tree& tree, const Vocabulary& vocabulary, DiagnosticEngine& diagnostics)
      : tree_(tree), vocabulary_(vocabulary), diagnostics_(diagnostics) {}

  void inspect(const Reading& reading, bool mustBePlace) {
    if (vocabulary_.isCall(reading, Role::Element) && !mustBePlace) inspectPosition(reading);
    if (isArithmetic(reading)) inspectEnd(reading);
    for (auto [index, id] : llvm::enumerate(reading.arguments))
      inspect(tree_.readings[id],
              reading.phrase ? vocabulary_[reading.phrase].gaps[index].isReference : mustBePlace);
  }

private:
  const Reading& first(const Reading& call) const { return tree_.readings[call.arguments.front()]; }
  const Reading& last(const Reading& call) const { return tree_.readings[call.arguments.back()]; }
  bool isArithmetic(const Reading& reading) const {
    return reading.phrase && vocabulary_[reading.phrase].isArithmetic();
  }

  /// In `the element of L at i times 2`, it is the position that is doubled.
  void inspectPosition(const Reading& element) {
    const Reading* ending = &last(element);
    while (isArithmetic(*ending) && vocabulary_[ending->phrase].level == SumLevel)
      ending = &last(*ending);
    if (!isArithmetic(*ending) ||
        !vocabulary_[ending->phrase].gaps.front().accepts(element.type, false))
      return;
    report(diag::SurprisingPosition, element.span, last(element).span,
           element.span.upTo(first(*ending).span.end));
  }

  /// In `each number in the list from 1 to n times 2`, it is each number that is doubled.
  void inspectEnd(const Reading& arithmetic) {
    const Reading* each = &first(arithmetic);
    while (isArithmetic(*each)) each = &last(*each);
    if (!vocabulary_.isCall(*each, Role::Each) || !vocabulary_.isCall(last(*each), Role::Range) ||
        vocabulary_[arithmetic.phrase].resultFor({Number, last(arithmetic).type}) != Number)
      return;
    report(diag::SurprisingEnd, arithmetic.span.from(each->span.begin), each->span,
           arithmetic.span.from(last(last(*each)).span.begin));
  }

  void report(const StrictWarning<diag::Words, diag::Words>& warning, Span whole, Span chosen,
              Span expected) {
    const Text& text = tree_.text;
    diagnostics_.report(text.rangeOf(whole), warning, text.spellGrouped(whole, chosen),
                        text.spellGrouped(whole, expected));
  }

  const Tree& tree_;
  const Vocabulary& vocabulary_;
  DiagnosticEngine& diagnostics_;
};

} // namespace

void warnOfGroupings(const Tree& tree, const Vocabulary& vocabulary,
                     DiagnosticEngine& diagnostics) {
  Warner warner(tree, vocabulary, diagnostics);
  for (const Sentence& sentence : tree.sentences)
    for (const Value& value : sentence.values) warner.inspect(tree.readings[value.reading], false);
}

} // namespace motley::expressive::epl
