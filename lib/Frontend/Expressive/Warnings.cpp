// Groupings that surprise, and literals that widening rounds.
#include "Warnings.h"

#include "Diagnostics.h"
#include "motley/Support/Text.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::expressive {
namespace {

using Kind = Reading::Kind;
using Role = PreludeRow::Role;

class Warner {
public:
  Warner(const Tree& tree, const Vocabulary& vocabulary, DiagnosticEngine& diagnostics)
      : tree_(tree), vocabulary_(vocabulary), diagnostics_(diagnostics) {}

  void inspect(const Sentence& sentence) {
    for (const Value& value : sentence.values) {
      const Reading& whole = tree_.readings[value.reading];
      bool isCall = sentence.kind == Sentence::Kind::Call && !whole.arguments.empty();
      firstArgument_ = isCall ? tree_.withoutParentheses(whole.arguments.front()).span : Span();
      inspectGroupings(whole);
    }
    for (const Name& name : sentence.names)
      inspectWidening(sentence, tree_.variables[name.variable]);
  }

private:
  const Reading& first(const Reading& call) const { return tree_.readings[call.arguments.front()]; }
  const Reading& last(const Reading& call) const { return tree_.readings[call.arguments.back()]; }
  bool isArithmetic(const Reading& reading) const {
    return reading.phrase && vocabulary_[reading.phrase].isArithmetic();
  }

  void inspectGroupings(const Reading& reading) {
    for (ReadingId argument : reading.arguments) inspectGroupings(tree_.readings[argument]);
    if (!isArithmetic(reading)) return;
    const Reading* before = &first(reading);
    while (isArithmetic(*before)) before = &last(*before);
    if (!seemsToGoOn(*before, reading)) return;

    Span opening = before->span.upTo(last(*before).span.begin);
    Span rest = reading.span.from(before->span.end);
    const Text& text = tree_.text;
    diagnostics_.report(
        text.rangeOf(reading.span.from(opening.begin)), diag::SurprisingGrouping,
        format("({}) {}", text.spell(before->span), text.spell(rest)),
        format("{} ({})", text.spell(opening), text.spell(reading.span.from(opening.end))));
  }

  /// Whether a reader would take the arithmetic that follows a call to be part of its last gap.
  bool seemsToGoOn(const Reading& call, const Reading& arithmetic) const {
    bool isElement = vocabulary_.isCall(call, Role::Element);
    if (!isElement && !vocabulary_.isCall(call, Role::Formula)) return false;
    if (last(call).kind != Kind::Variable) return false;
    const Reading& after = last(arithmetic);
    if (!isElement) return after.kind == Kind::Variable || after.kind == Kind::Literal;
    // `Set the element of L at i to the element of L at i plus 1` counts, as it seems to.
    return vocabulary_[arithmetic.phrase].level == SumLevel && after.kind == Kind::Literal &&
           after.type == Number && !repeatsFirstArgument(call.span);
  }

  bool repeatsFirstArgument(Span span) const {
    return span.begin != firstArgument_.begin &&
           tree_.text.spell(span) == tree_.text.spell(firstArgument_);
  }

  void inspectWidening(const Sentence& sentence, const Variable& variable) {
    if (!variable.widening.begin ||
        (sentence.literalType && sentence.literalType->base == Base::Float))
      return;
    for (const Value& value : sentence.values) {
      const Literal* literal = tree_.literalOf(value.reading);
      if (!literal || literal->type != Number) continue;
      int64_t number = std::get<int64_t>(literal->value);
      auto rounded = static_cast<float>(number);
      if (rounded < 0x1p63F && static_cast<int64_t>(rounded) == number) continue;
      diagnostics_.report(tree_.text.rangeOf(value.span), diag::WideningLosesDigits,
                          abbreviate(variable.name), number, rounded);
      diagnostics_.report(variable.widening, diag::WidenedHere);
      return;
    }
  }

  const Tree& tree_;
  const Vocabulary& vocabulary_;
  DiagnosticEngine& diagnostics_;
  Span firstArgument_; ///< Of the sentence being inspected, if that is a call.
};

} // namespace

void reportWarnings(const Tree& tree, const Vocabulary& vocabulary, DiagnosticEngine& diagnostics) {
  Warner warner(tree, vocabulary, diagnostics);
  for (const Sentence& sentence : tree.sentences) warner.inspect(sentence);
}

} // namespace motley::expressive
