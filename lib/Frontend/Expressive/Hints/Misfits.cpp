// Explains a passage whose words are known, but whose types do not fit.
#include "Diagnostics.h"
#include "Explainer.h"
#include "TypeErrors.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::expressive {
namespace {

std::string describe(GapRule gap, const Chart::Entry& argument, const Dialect& dialect) {
  if (gap.isReference && !argument.isPlace) return "a variable or an element of one";
  switch (gap.kind) {
  case GapKind::Number: return format("a {}", dialect.integerName);
  case GapKind::Numeric: return format("a {} or a {}", dialect.integerName, dialect.realName);
  case GapKind::Boolean: return "a boolean";
  case GapKind::Character: return format("a {}", dialect.characterName);
  case GapKind::List: return "a list";
  case GapKind::Any: return "a value";
  case GapKind::Parameter: return "a " + dialect.nameOf(gap.parameter);
  }
  return {};
}

} // namespace

/// The words do make calls, but the innermost faulty one has arguments of the wrong types.
bool Explainer::explainMisfit() {
  ReadingId culprit = chart_.bestOfAnyType();
  if (!culprit) return false;
  while (true) {
    llvm::ArrayRef<ReadingId> arguments = chart_[culprit].arguments;
    const ReadingId* faulty =
        llvm::find_if(arguments, [&](ReadingId id) { return chart_[id].type == Nothing; });
    if (faulty == arguments.end()) break;
    culprit = *faulty;
  }
  const Phrase& phrase = vocabulary[chart_[culprit].phrase];
  reportMisfit(chart_[culprit], phrase);
  noteRemedy(tree, chart_, chart_[culprit], phrase, diagnostics_);
  if (phrase.function) report(tree.functions[phrase.function].title, diag::TitleIsHere);
  return true;
}

bool Explainer::reportMisfit(const Reading& call, const Phrase& phrase) {
  std::string types;
  for (auto [gap, id] : llvm::zip(phrase.gaps, call.arguments)) {
    const Chart::Entry& argument = chart_[id];
    if (!gap.accepts(argument.type, argument.isPlace))
      return report(argument.span, diag::WrongArgument, shapeOf(phrase),
                    describe(gap, argument, text_.dialect), tree.nameOf(argument.type));
    types += (types.empty() ? "a " : " and a ") + tree.nameOf(argument.type);
  }
  return report(call.span, diag::ClashingArguments, shapeOf(phrase), types);
}

/// A value stands as a sentence, or a procedure as a value.
bool Explainer::explainMisplacedPhrase() {
  Passage other = passage;
  other.isSentence = !passage.isSentence;
  Chart chart(tree, vocabulary, Chart::Typing::Strict, ChartBudget);
  chart.read(other);
  return chart.bestOfAnyType() &&
         report(passage.span, passage.isSentence ? diag::ValueAsSentence : diag::ProcedureAsValue);
}

/// The type of the longest value that ends there.
Type Explainer::typeEndingAt(uint32_t end) const {
  for (uint32_t at = passage.span.begin; at < end; ++at)
    for (const Chart::Entry& entry : chart_.startingAt(at))
      if (entry.span.end == end && entry.type != Nothing) return entry.type;
  return Nothing;
}

/// `"12" as a number`, on the pattern of `12 as a string`.
bool Explainer::explainConversion() {
  for (Span rest = passage.span; !rest.empty(); ++rest.begin) {
    Span words = rest;
    if (!take(words, {"as", "a"}) && !take(words, {"as", "an"})) continue;
    Type wanted = take(words, {"integer"}) || take(words, {"int"}) ? Number : matchType(words);
    Type given = wanted == Nothing || wanted == String ? Nothing : typeEndingAt(rest.begin);
    if (given == Nothing) continue;
    Span span = rest.upTo(words.begin);
    std::string name = tree.nameOf(wanted);
    if (given.fits(wanted)) {
      report(span, diag::NeedlessConversion, name);
      diagnostics_.offer({text_[span.begin - 1].range.end, text_.rangeOf(span).end}, "");
      return true;
    }
    if (given == Float && wanted == Number) return report(span, diag::ConversionForRounding, name);
    report(span, diag::NoConversion, tree.nameOf(given), name);
    return given != String || !wanted.fits(Float) || report(span, diag::ReadAsType, name);
  }
  return false;
}

} // namespace motley::expressive
