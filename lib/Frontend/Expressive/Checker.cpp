// Checks a function from the top down. A Let that widens a variable changes its type from its
// declaration on, as if the check began again; but only the steps that name the variable can come
// out differently, so only those are repeated, earliest first.
#include "Checker.h"

#include "Diagnostics.h"
#include "Explain.h"
#include "Scope.h"
#include "motley/Support/DataFlow.h"
#include "motley/Support/Text.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::expressive {
namespace {

using Suits = llvm::function_ref<bool(Type)>;
/// Says what a sentence needs of its value, for a message.
using Need = llvm::function_ref<std::string()>;

class FunctionChecker {
public:
  FunctionChecker(Tree& tree, const Vocabulary& vocabulary, FunctionId function,
                  DiagnosticEngine& diagnostics)
      : tree_(tree), vocabulary_(vocabulary), function_(function), diagnostics_(diagnostics),
        scope_(tree, tree.functions[function], diagnostics), chart_(tree, vocabulary),
        pending_(scope_.steps().size()), hasFailed_(scope_.steps().size()) {}

  void run() {
    for (const Parameter& parameter : tree_.functions[function_].parameters)
      tree_.variables[parameter.name.variable].type = parameter.type;
    for (size_t next = 0; next < scope_.steps().size() && !diagnostics_.isFull(); ++next) {
      pending_.push(next);
      while (!pending_.empty()) {
        step_ = pending_.pop();
        isExcused_ = false;
        if (!hasFailed_[step_]) hasFailed_[step_] = !checkStep(scope_.steps()[step_]);
      }
    }
  }

private:
  bool checkStep(Step step) {
    Sentence& sentence = tree_.sentences[step.sentence];
    if (step.item && sentence.literalType)
      return checkFitting(sentence.values[*step.item], sentence.literalType->element(), true);
    switch (sentence.kind) {
    case Sentence::Kind::Let: return checkLet(sentence);
    case Sentence::Kind::Result: return checkResult(sentence);
    case Sentence::Kind::Call: return checkCall(sentence.values.front());
    case Sentence::Kind::ForEach: return checkForEach(sentence);
    case Sentence::Kind::If:
    case Sentence::Kind::While:
    case Sentence::Kind::Until: return checkFitting(sentence.values.front(), Boolean, false);
    }
    return false;
  }

  bool checkFitting(Value& value, Type wanted, bool isItem) {
    return readValue(
        value, [&](Type type) { return type.fits(wanted); }, [&] { return "a " + nameOf(wanted); },
        isItem);
  }

  bool checkResult(Sentence& sentence) {
    Type result = tree_.functions[function_].result;
    if (result == Nothing) {
      diagnostics_.report(tree_.text.rangeOf(sentence.span), diag::ResultInProcedure);
      return false;
    }
    return readWholeValue(
               sentence, [&](Type type) { return type.fits(result); },
               [&] { return "a " + nameOf(result); }) != Nothing;
  }

  bool checkForEach(Sentence& sentence) {
    Type list =
        readWholeValue(sentence, [](Type type) { return type.isList(); }, [] { return "a list"; });
    return list != Nothing && declareNewNames(sentence, list.element());
  }

  bool checkLet(Sentence& sentence) {
    llvm::SmallVector<VariableId, 2> assigned;
    for (const Name& name : sentence.names)
      if (scope_.isVisible(name.variable, step_) && use(name.variable))
        assigned.push_back(name.variable);
    auto suits = [&](Type type) {
      return llvm::all_of(assigned, [&](VariableId id) {
        return wider(type, tree_.variables[id].type) != Nothing;
      });
    };
    Type type = readWholeValue(sentence, suits, [&] { return describeAssigned(assigned); });
    if (type == Nothing) return false;

    bool widens = false;
    for (VariableId id : assigned) {
      if (type.fits(tree_.variables[id].type)) continue;
      tree_.variables[id].widening = tree_.text.rangeOf(sentence.span);
      retype(id, type);
      widens = true;
    }
    // This step uses what it widens, so it comes round again.
    return widens || declareNewNames(sentence, type);
  }

  std::string describeAssigned(llvm::ArrayRef<VariableId> assigned) const {
    std::string description;
    for (VariableId id : assigned.take_front(3)) {
      const Variable& variable = tree_.variables[id];
      description += format("{}a {} for '{}'", description.empty() ? "" : " and ",
                            nameOf(variable.type), abbreviate(variable.name));
    }
    return description;
  }

  bool declareNewNames(const Sentence& sentence, Type type) {
    for (const Name& name : sentence.names) {
      if (scope_.isVisible(name.variable, step_)) continue;
      const Variable& variable = tree_.variables[name.variable];
      Type declared = variable.widening.begin ? wider(type, variable.type) : type;
      if (declared == Nothing) {
        diagnostics_.report(variable.widening, diag::WrongType, nameOf(variable.type),
                            format("a {} for '{}'", nameOf(type), abbreviate(variable.name)));
        return false;
      }
      retype(name.variable, declared);
    }
    return true;
  }

  /// Notes that this step depends on a variable's type, and gives whether it has one.
  bool use(VariableId id) {
    std::vector<uint32_t>& users = users_[id.index];
    if (users.empty() || users.back() != step_) users.push_back(step_);
    bool hasType = tree_.variables[id].type != Nothing;
    isExcused_ |= !hasType;
    return hasType;
  }

  void retype(VariableId id, Type type) {
    if (std::exchange(tree_.variables[id].type, type) == type) return;
    for (uint32_t user : std::exchange(users_[id.index], {})) pending_.push(user);
  }

  /// The type of a value that may be a list literal; Nothing after an error.
  Type readWholeValue(Sentence& sentence, Suits suits, Need need) {
    if (!sentence.literalType) {
      if (!readValue(sentence.values.front(), suits, need, false)) return Nothing;
      return tree_.readings[sentence.reading()].type;
    }
    if (suits(*sentence.literalType)) return *sentence.literalType;
    diagnostics_.report(tree_.text.rangeOf(sentence.span), diag::WrongType,
                        nameOf(*sentence.literalType), need());
    return Nothing;
  }

  bool readValue(Value& value, Suits suits, Need need, bool isItem) {
    if (value.span.size() > MaxValueTokens) return rejectLongValue(value.span);
    Passage passage = passageOf(value.span, tree_.text[value.span.begin].word, false);
    chart_.read(passage);
    if (adopt(chart_.best(suits), value)) return true;
    if (isExcused_) return false;
    if (ReadingId unsuitable = chart_.bestOfAnyType())
      diagnostics_.report(tree_.text.rangeOf(value.span), diag::WrongType,
                          nameOf(chart_[unsuitable].type), need());
    else
      explainNoReading({tree_, vocabulary_, passage, scope_.visibleAt(step_), isItem},
                       diagnostics_);
    return false;
  }

  /// A call is read as it is written or, failing that, with a small first letter.
  bool checkCall(Value& call) {
    const Token& first = tree_.text[call.span.begin];
    WordId lowered =
        first.word ? tree_.text.lexicon.intern(withFirstLetterLowered(first.text)) : first.word;
    Passage asWritten = passageOf(call.span, first.word, true);
    if (readCall(asWritten, call)) return true;
    Passage inLowerCase = passageOf(call.span, lowered, true);
    if (readCall(inLowerCase, call)) return true;

    if (call.span.size() > MaxValueTokens) return rejectLongValue(call.span);
    auto known = [](const Passage& each) { return each.phrases.size() + each.mentions.size(); };
    const Passage& likelier = known(asWritten) > known(inLowerCase) ? asWritten : inLowerCase;
    if (!isExcused_)
      explainNoReading({tree_, vocabulary_, likelier, scope_.visibleAt(step_)}, diagnostics_);
    return false;
  }

  bool readCall(const Passage& passage, Value& call) {
    auto mightCoverIt = [&](PhraseId id) {
      const Phrase& phrase = vocabulary_[id];
      size_t longest = phrase.shape.size() + phrase.gaps.size() * (MaxValueTokens - 1);
      return phrase.isProcedure() && passage.span.size() <= longest;
    };
    if (llvm::none_of(passage.phrases, mightCoverIt)) return false;
    chart_.read(passage);
    return adopt(chart_.bestOfAnyType(), call);
  }

  Passage passageOf(Span span, WordId firstWord, bool isSentence) {
    Passage passage{span, isSentence, tree_.text.wordsOf(span)};
    passage.words.front() = firstWord;
    passage.phrases = vocabulary_.phrasesMadeOf(passage.words, function_);
    scope_.findMentions(passage, step_);
    for (const Mention& mention : passage.mentions) use(mention.variable);
    return passage;
  }

  bool adopt(ReadingId reading, Value& value) {
    if (reading) value.reading = chart_.copy(reading, tree_.readings);
    return static_cast<bool>(reading);
  }

  bool rejectLongValue(Span span) {
    diagnostics_.report(tree_.text.rangeOf(span), diag::ValueTooLong, MaxValueTokens);
    return false;
  }

  Tree& tree_;
  const Vocabulary& vocabulary_;
  FunctionId function_;
  DiagnosticEngine& diagnostics_;
  Scope scope_;
  Chart chart_;
  Worklist pending_;
  std::vector<bool> hasFailed_;
  /// For each variable, the steps that have relied on its present type.
  llvm::DenseMap<uint32_t, std::vector<uint32_t>> users_;
  uint32_t step_ = 0;
  /// The step names a variable whose declaration failed, so an error here would be an echo.
  bool isExcused_ = false;
};

} // namespace

void checkTypes(Tree& tree, const Vocabulary& vocabulary, DiagnosticEngine& diagnostics) {
  for (FunctionId function : tree.functions.ids())
    FunctionChecker(tree, vocabulary, function, diagnostics).run();
}

} // namespace motley::expressive
