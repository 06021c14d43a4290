// Checks a function from the top down. A Let that widens a variable changes its type from its
// declaration on, as if the check began again; but only the steps that name the variable can come
// out differently, so only those are repeated, earliest first. Where a step's old reading shows
// how the repeat would end, the chart is put off until the types have settled.
#include "Checker.h"

#include "Diagnostics.h"
#include "Retype.h"
#include "Scope.h"
#include "motley/Support/Characters.h"
#include "motley/Support/DataFlow.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/Support/ErrorHandling.h>

namespace motley::expressive {
namespace {

struct StepState {
  bool hasFailed = false;
  /// Whether, if its reading still fits, the chart could tell the other steps nothing new.
  bool mayKeepReading = false;
  /// Whether it has kept a reading that may no longer be the best.
  bool awaitsChart = false;
};

/// The steps that have relied on a variable's type.
struct Users {
  std::vector<uint32_t> readers;
  /// Widening is nothing to these: what suited the variable before still does.
  std::vector<uint32_t> assigners;
};

class FunctionChecker final : public Reader {
public:
  FunctionChecker(Tree& tree, const Vocabulary& vocabulary, FunctionId function,
                  Explanations explanations, DiagnosticEngine& diagnostics)
      : Reader(tree, vocabulary, function, explanations, diagnostics),
        scope_(tree, tree.functions[function], diagnostics), pending_(scope_.steps().size()),
        states_(scope_.steps().size()) {}

  void run() {
    for (const Parameter& parameter : tree_.functions[function_].parameters)
      tree_.variables[parameter.name.variable].type = parameter.type;
    for (size_t next = 0; next < states_.size() && !tree_.text.isGivenUp(diagnostics_); ++next)
      settleFrom(next);
    for (size_t next = 0; next < states_.size() && !tree_.text.isGivenUp(diagnostics_); ++next) {
      if (!states_[next].awaitsChart) continue;
      states_[next].mayKeepReading = false;
      settleFrom(next);
    }
  }

private:
  void settleFrom(size_t step) {
    pending_.push(step);
    while (!pending_.empty()) {
      step_ = pending_.pop();
      isExcused_ = false;
      StepState& state = states_[step_];
      if (!state.hasFailed) state.hasFailed = !checkStep(scope_.steps()[step_]);
    }
  }

  bool checkStep(Step step) {
    Sentence& sentence = tree_.sentences[step.sentence];
    if (step.item && sentence.literalType)
      return readFitting(sentence.values[*step.item], sentence.literalType->element(), true);
    switch (sentence.kind) {
    case Sentence::Kind::Let: return checkLet(sentence);
    case Sentence::Kind::Result: return checkResult(sentence);
    case Sentence::Kind::Call: return readCall(sentence.values.front());
    case Sentence::Kind::ForEach: return checkForEach(sentence);
    case Sentence::Kind::If:
    case Sentence::Kind::While:
    case Sentence::Kind::Until: return readFitting(sentence.values.front(), Boolean, false);
    default: llvm_unreachable("Expressive has no other sentence");
    }
  }

  bool checkResult(Sentence& sentence) {
    Type result = tree_.functions[function_].result;
    if (result == Nothing) {
      diagnostics_.report(tree_.text.rangeOf(sentence.span), diag::ResultInProcedure);
      return false;
    }
    return readWholeValue(
               sentence, [&](Type type) { return type.fits(result); },
               [&] { return "a " + tree_.nameOf(result); }) != Nothing;
  }

  bool checkForEach(Sentence& sentence) {
    Type list =
        readWholeValue(sentence, [](Type type) { return type.isList(); }, [] { return "a list"; });
    return list != Nothing && declareNewNames(sentence, list.element());
  }

  bool checkLet(Sentence& sentence) {
    llvm::SmallVector<VariableId, 2> assigned;
    for (const Name& name : sentence.names)
      if (scope_.isVisible(name.variable, step_) && use(name.variable, &Users::assigners))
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
    // Its value may depend on what it widens, so its new names wait for its next turn.
    if (widens) pending_.push(step_);
    return widens || declareNewNames(sentence, type);
  }

  std::string describeAssigned(llvm::ArrayRef<VariableId> assigned) const {
    std::string description;
    for (VariableId id : assigned.take_front(3)) {
      const Variable& variable = tree_.variables[id];
      description += format("{}a {} for '{}'", description.empty() ? "" : " and ",
                            tree_.nameOf(variable.type), abbreviate(variable.name));
    }
    return description;
  }

  bool declareNewNames(const Sentence& sentence, Type type) {
    for (const Name& name : sentence.names) {
      if (scope_.isVisible(name.variable, step_)) continue;
      const Variable& variable = tree_.variables[name.variable];
      Type declared = variable.widening.begin ? wider(type, variable.type) : type;
      if (declared == Nothing) {
        diagnostics_.report(variable.widening, diag::WrongType, tree_.nameOf(variable.type),
                            format("a {} for '{}'", tree_.nameOf(type), abbreviate(variable.name)));
        return false;
      }
      retype(name.variable, declared);
    }
    return true;
  }

  /// Notes that this step depends on a variable's type, and gives whether it has one.
  bool use(VariableId id, std::vector<uint32_t> Users::* role) {
    std::vector<uint32_t>& users = users_[id].*role;
    if (users.empty() || users.back() != step_) users.push_back(step_);
    bool hasType = tree_.variables[id].type != Nothing;
    isExcused_ |= !hasType;
    return hasType;
  }

  void retype(VariableId id, Type type) {
    Type old = std::exchange(tree_.variables[id].type, type);
    if (old == type) return;
    Users& users = users_[id];
    if (old.fits(type)) {
      for (uint32_t reader : users.readers) pending_.push(reader);
      return;
    }
    for (uint32_t user : llvm::concat<uint32_t>(users.readers, users.assigners)) {
      states_[user].mayKeepReading = false;
      pending_.push(user);
    }
    users = {};
  }

  bool keepReading(const Value& value, Suits suits) override {
    StepState& state = states_[step_];
    state.awaitsChart = state.mayKeepReading && retypeReading(value.reading, tree_, vocabulary_) &&
                        suits(tree_.readings[value.reading].type);
    return state.awaitsChart;
  }

  /// The type of a value that may be a list literal; Nothing after an error.
  Type readWholeValue(Sentence& sentence, Suits suits, Need need) {
    if (!sentence.literalType) {
      if (!readValue(sentence.values.front(), suits, need, false)) return Nothing;
      return tree_.readings[sentence.reading()].type;
    }
    if (suits(*sentence.literalType)) return *sentence.literalType;
    diagnostics_.report(tree_.text.rangeOf(sentence.span), diag::WrongType,
                        tree_.nameOf(*sentence.literalType), need());
    return Nothing;
  }

  void findMentions(Passage& passage) override {
    scope_.findMentions(passage, step_);
    for (const Mention& mention : passage.mentions) use(mention.variable, &Users::readers);
  }

  std::vector<VariableId> variablesInScope() const override { return scope_.visibleAt(step_); }

  // Only through the variables that it names can a step pass its value's type on.
  void noteReadingOf(const Passage& passage) override {
    Step step = scope_.steps()[step_];
    states_[step_].mayKeepReading = step.item || tree_.sentences[step.sentence].names.empty() ||
                                    keepsBestReading(passage, vocabulary_);
  }

  Scope scope_;
  Worklist pending_;
  std::vector<StepState> states_;
  llvm::DenseMap<VariableId, Users> users_;
  uint32_t step_ = 0;
};

} // namespace

void checkTypes(Tree& tree, const Vocabulary& vocabulary, Explanations explanations,
                DiagnosticEngine& diagnostics) {
  for (FunctionId function : tree.functions.ids())
    FunctionChecker(tree, vocabulary, function, explanations, diagnostics).run();
}

} // namespace motley::expressive
