// Groupings that surprise, names that mislead, and literals that widening rounds.
#include "Warnings.h"

#include "Diagnostics.h"
#include "Outlining.h"
#include "motley/Support/Characters.h"
#include "motley/Support/LookalikeNames.h"
#include "motley/Support/Spelling.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

namespace motley::expressive {
namespace {

using Kind = Reading::Kind;
using Role = PreludeRow::Role;

class Warner {
public:
  Warner(const Tree& tree, const Vocabulary& vocabulary, DiagnosticEngine& diagnostics)
      : tree_(tree), vocabulary_(vocabulary), diagnostics_(diagnostics),
        isRead_(tree.variables.size()) {
    for (const Reading& reading : tree.readings)
      if (reading.variable) isRead_[reading.variable] = true;
  }

  void inspect(const Sentence& sentence) {
    for (const Value& value : sentence.values) {
      const Reading& whole = tree_.readings[value.reading];
      bool isCall = sentence.kind == Sentence::Kind::Call && !whole.arguments.empty();
      firstArgument_ = isCall ? tree_.withoutParentheses(whole.arguments.front()).span : Span();
      inspectGroupings(whole);
    }
    for (const Name& name : sentence.names) {
      inspectName(name, sentence);
      if (sentence.kind == Sentence::Kind::Let && !isRead_[name.variable])
        inspectUnread(name, sentence);
      inspectWidening(sentence, tree_.variables[name.variable]);
    }
  }

private:
  const Reading& first(const Reading& call) const { return tree_.readings[call.arguments.front()]; }
  const Reading& last(const Reading& call) const { return tree_.readings[call.arguments.back()]; }
  bool isArithmetic(const Reading& reading) const {
    return reading.phrase && vocabulary_[reading.phrase].isArithmetic();
  }

  void inspectGroupings(const Reading& reading) {
    for (ReadingId argument : reading.arguments) inspectGroupings(tree_.readings[argument]);
    const Phrase* phrase = reading.phrase ? &vocabulary_[reading.phrase] : nullptr;
    if (phrase && phrase->function && phrase->isOpenOperator()) inspectGreedyCall(reading);
    if (!isArithmetic(reading)) return;
    inspectShortCall(reading);
    inspectRounding(reading);
  }

  std::string grouped(Span whole, Span part) const { return tree_.text.spellGrouped(whole, part); }

  void reportGrouping(Span whole, Span chosen, Span expected) {
    diagnostics_.report(tree_.text.rangeOf(whole), diag::SurprisingGrouping, grouped(whole, chosen),
                        grouped(whole, expected));
  }

  /// In `the depth of (n minus 1) plus 1`, the parenthesis looks like the whole argument.
  void inspectGreedyCall(const Reading& call) {
    const Reading* start = &last(call);
    while (isArithmetic(*start)) start = &first(*start);
    if (start != &last(call) && start->kind == Kind::Parentheses)
      reportGrouping(call.span, last(call).span, call.span.upTo(start->span.end));
  }

  /// In `total divided by 2 rounded`, only the 2 is rounded, which nobody would ask for.
  void inspectRounding(const Reading& arithmetic) {
    const Reading& call = last(arithmetic);
    if (vocabulary_.isCall(call, Role::Rounding) &&
        (first(call).type == Number || first(call).kind == Kind::Literal))
      reportGrouping(arithmetic.span, call.span, arithmetic.span.upTo(first(call).span.end));
  }

  /// In `the element of L at i minus 1`, the position is only `i`.
  void inspectShortCall(const Reading& reading) {
    const Reading* before = &first(reading);
    while (isArithmetic(*before)) before = &last(*before);
    if (!seemsToGoOn(*before, reading)) return;
    Span whole = reading.span.from(before->span.begin);
    Span expected = reading.span.from(last(*before).span.begin);
    if (!vocabulary_.isCall(*before, Role::Division))
      return reportGrouping(whole, before->span, expected);
    diagnostics_.report(tree_.text.rangeOf(whole), diag::SurprisingDivisor,
                        grouped(whole, before->span), grouped(whole, expected));
  }

  /// Whether a reader would take the arithmetic that follows a call to be part of its last gap.
  bool seemsToGoOn(const Reading& call, const Reading& arithmetic) const {
    bool isElement = vocabulary_.isCall(call, Role::Element);
    if (!isElement && !vocabulary_.isCall(call, Role::Formula) &&
        !vocabulary_.isCall(call, Role::Division))
      return false;
    if (vocabulary_[call.phrase].isOpenOperator()) return false;
    const Reading& held = last(call);
    const Reading& after = last(arithmetic);
    if (!isElement)
      return held.kind == Kind::Variable &&
             (after.kind == Kind::Variable || after.kind == Kind::Literal);
    // `Set the element of L at i to the element of L at i plus 1` counts, as it seems to.
    const PreludeRow& row = *vocabulary_[arithmetic.phrase].row;
    if (row.level != SumLevel || after.type != Number || repeatsFirstArgument(call.span))
      return false;
    if (held.kind != Kind::Literal)
      return held.kind != Kind::Parentheses && after.kind == Kind::Literal;
    // `at 9 minus i` counts back from the end.
    return after.kind == Kind::Variable && std::get<ir::Opcode>(row.detail) == ir::Opcode::Sub &&
           std::get<int64_t>(tree_.literalOf(call.arguments.back())->value) > 0;
  }

  bool repeatsFirstArgument(Span span) const {
    return span.begin != firstArgument_.begin &&
           tree_.text.spell(span) == tree_.text.spell(firstArgument_);
  }

  void inspectName(const Name& name, const Sentence& sentence) {
    const Variable& variable = tree_.variables[name.variable];
    llvm::StringRef words = variable.name;
    if (!words.starts_with("element of ") || !words.contains(" at ") ||
        tree_.text.rangeOf(name.span).begin != variable.declaredAt.begin)
      return;
    diagnostics_.report(variable.declaredAt, diag::VariableLikeElement, suggestion(words));
    offerSet(sentence, "the " + variable.name);
  }

  /// Offers to make a `Let` of one plain value a `Set`.
  void offerSet(const Sentence& let, std::string_view place) {
    if (let.kind != Sentence::Kind::Let || let.names.size() > 1 || let.literalType ||
        let.declaredType)
      return;
    Span opening = let.span.upTo(let.values.front().span.begin);
    diagnostics_.offer(tree_.text.rangeOf(opening),
                       tree_.text.inCaseOf(opening, format("set {} to", place)));
  }

  /// `Let totl be total plus 5`. Only the names in the value are compared, which takes linear time.
  void inspectUnread(const Name& name, const Sentence& let) {
    const Variable& variable = tree_.variables[name.variable];
    if (let.literalType || let.names.size() > 1 ||
        tree_.text.rangeOf(name.span).begin != variable.declaredAt.begin)
      return;
    for (llvm::SmallVector<ReadingId> waiting{let.reading()}; !waiting.empty();) {
      const Reading& part = tree_.readings[waiting.pop_back_val()];
      waiting.append(part.arguments);
      if (!part.variable || !isSlipFor(variable.name, tree_.variables[part.variable].name))
        continue;
      const std::string& meant = tree_.variables[part.variable].name;
      diagnostics_.report(variable.declaredAt, diag::NearDuplicate, abbreviate(variable.name),
                          suggestion(meant));
      // EPL's `Let` only declares.
      return &tree_.text.dialect == &Epl ? offerSet(let, meant)
                                         : diagnostics_.offer(variable.declaredAt, meant);
    }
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
  IdVector<VariableId, bool> isRead_;
  Span firstArgument_; ///< Of the sentence being inspected, if that is a call.
};

void addVariables(const Tree& tree, const Block& block, LookalikeNames& scope,
                  DiagnosticEngine& diagnostics) {
  for (SentenceId id : block) {
    const Sentence& sentence = tree.sentences[id];
    for (const Name& name : sentence.names)
      scope.add(tree.variables[name.variable].name, tree.text.rangeOf(name.span), diagnostics);
    addVariables(tree, sentence.body, scope, diagnostics);
    addVariables(tree, sentence.otherwise, scope, diagnostics);
  }
}

/// Titles are known everywhere, and variables only under their own title.
void warnOfLookalikes(const Tree& tree, DiagnosticEngine& diagnostics) {
  LookalikeNames titles;
  for (const Function& function : tree.functions) {
    auto words = llvm::map_range(function.shape, [&](WordId word) {
      return llvm::StringRef(word == Gap ? "..." : tree.text.lexicon.spelling(word));
    });
    titles.add(llvm::join(words, " "), tree.text.rangeOf(function.title), diagnostics);
  }
  for (const Function& function : tree.functions) {
    LookalikeNames variables(&titles);
    for (const Parameter& parameter : function.parameters)
      variables.add(tree.variables[parameter.name.variable].name,
                    tree.text.rangeOf(parameter.name.span), diagnostics);
    addVariables(tree, function.body, variables, diagnostics);
  }
}

} // namespace

void reportWarnings(const Tree& tree, const Vocabulary& vocabulary, DiagnosticEngine& diagnostics) {
  Warner warner(tree, vocabulary, diagnostics);
  for (const Sentence& sentence : tree.sentences) warner.inspect(sentence);
  warnOfLookalikes(tree, diagnostics);
  warnFromOutline(tree, vocabulary, diagnostics);
}

} // namespace motley::expressive
