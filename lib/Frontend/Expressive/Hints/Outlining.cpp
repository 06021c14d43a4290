// Variables and titles keep their numbers. In EPL one place may have several names: the variable of
// a `For each` lies in its list, and any two references may overlap.
#include "Outlining.h"

#include "Analysis/Origin.h"
#include "Diagnostics.h"
#include "motley/Outline/Warnings.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/SetVector.h>

namespace motley::expressive {
namespace {

using Kind = Sentence::Kind;
using Role = PreludeRow::Role;
using Step = outline::Step::Kind;

outline::VariableId outlined(VariableId variable) { return outline::VariableId(variable.index); }

class Outliner {
public:
  Outliner(const Tree& tree, const Vocabulary& vocabulary, outline::Outline& outline)
      : tree_(tree), vocabulary_(vocabulary), outline_(outline), builder_(outline),
        homes_(tree.variables.size()) {
    outline.variables.resize(tree.variables.size(), outline::Role::Local);
  }

  void addFunction(FunctionId id) {
    const Function& function = tree_.functions[id];
    builder_.beginFunction(outline::FunctionId(id.index));
    outline::VariableId references = outline_.variables.add(outline::Role::Alias);
    for (const Parameter& parameter : function.parameters) {
      if (parameter.isReference)
        homes_[parameter.name.variable] = references;
      else
        bind(parameter.name.variable, outline::Role::Parameter);
    }
    addBlock(function.body);
    builder_.endFunction();
  }

  /// In a title that a `Try` reaches, any error may be a loop's way out too.
  void finish() {
    for (size_t next = 0; next < attempted_.size(); ++next) {
      outline::Span steps = outline_.functions[attempted_[next]];
      for (uint32_t at = steps.begin; at < steps.end; ++at)
        if (outline_.steps[at].kind == Step::Call) attempted_.insert(outline_.steps[at].callee);
      auto loop = llvm::partition_point(outline_.loops, [&](const outline::Loop& each) {
        return each.steps.begin < steps.begin;
      });
      for (; loop != outline_.loops.end() && loop->steps.begin < steps.end; ++loop)
        loop->hasExit = true;
    }
  }

private:
  void bind(VariableId variable, outline::Role role) {
    outline_.variables[outlined(variable)] = role;
    builder_.add(Step::Bind, outlined(variable));
  }

  /// A step on a variable is also one on what it lies in.
  void add(Step kind, VariableId variable, SourceRange range = {}) {
    builder_.add(kind, outlined(variable), range);
    if (homes_[variable]) builder_.add(kind, homes_[variable], range);
  }

  void addBlock(const Block& block) {
    for (SentenceId id : block) addSentence(tree_.sentences[id]);
  }

  void addSentence(const Sentence& sentence) {
    uint32_t start = builder_.position();
    bool isLoop = sentence.kind == Kind::While || sentence.kind == Kind::Until;
    if (isLoop) builder_.beginLoop();
    testsOrder_ = false;
    for (const Value& value : sentence.values)
      if (value.reading) addReading(value.reading);

    switch (sentence.kind) {
    case Kind::Let:
      for (const Name& name : sentence.names)
        builder_.assign(outlined(name.variable),
                        sentence.names.size() == 1 ? start : builder_.position(),
                        tree_.text.rangeOf(sentence.span));
      return;
    case Kind::Result: builder_.add(Step::Output); [[fallthrough]];
    case Kind::Exit: return builder_.leaveAllLoops();
    case Kind::Stop: return builder_.leaveLoop();
    case Kind::Throw: return builder_.add(Step::Throw);
    case Kind::Call: return;
    case Kind::While:
    case Kind::Until:
      builder_.markTest(start, tree_.text.rangeOf(sentence.values.front().span), testsOrder_);
      // Any error may be its way out.
      if (attempts_ > 0) builder_.leaveLoop();
      addBlock(sentence.body);
      return builder_.endLoop();
    case Kind::ForEach: return addForEach(sentence);
    case Kind::If:
    case Kind::Unless:
    case Kind::Try: return addBranches(sentence);
    }
  }

  void addBranches(const Sentence& sentence) {
    int isAttempt = sentence.kind == Kind::Try ? 1 : 0;
    builder_.beginBranch();
    attempts_ += isAttempt;
    addBlock(sentence.body);
    attempts_ -= isAttempt;
    addBlock(sentence.otherwise);
    builder_.endBranch();
  }

  void addForEach(const Sentence& loop) {
    VariableId iterator = loop.names.front().variable;
    VariableId list = &tree_.text.dialect == &Epl ? rootOf(loop.reading()) : VariableId();
    builder_.beginLoop();
    if (list)
      homes_[iterator] = homes_[list] ? homes_[list] : outlined(list);
    else
      bind(iterator, outline::Role::Iterator);
    addBlock(loop.body);
    builder_.endLoop();
  }

  bool isPart(const Reading& reading) const {
    return vocabulary_.isCall(reading, Role::Element) || vocabulary_.isCall(reading, Role::Each);
  }

  VariableId rootOf(ReadingId place) const { return originOf(place, tree_, vocabulary_).variable; }

  /// All that finding a place reads, which its variable is no part of.
  void addPath(ReadingId place) {
    const Reading& reading = tree_.withoutParentheses(place);
    if (!isPart(reading)) return reading.variable ? void() : addReading(place);
    addPath(reading.arguments.front());
    for (ReadingId position : llvm::drop_begin(reading.arguments)) addReading(position);
  }

  void addReading(ReadingId id) {
    const Reading& reading = tree_.withoutParentheses(id);
    if (reading.variable) add(Step::Read, reading.variable);
    if (!reading.phrase) return;
    const Phrase& phrase = vocabulary_[reading.phrase];
    llvm::SmallVector<VariableId, 2> changed;
    for (auto [gap, argument] : llvm::zip(phrase.gaps, reading.arguments)) {
      gap.isReference ? addPath(argument) : addReading(argument);
      if (VariableId root = gap.isReference ? rootOf(argument) : VariableId())
        changed.push_back(root);
    }
    SourceRange range = tree_.text.rangeOf(reading.span);
    if (phrase.function) builder_.call(outline::FunctionId(phrase.function.index), range);
    if (phrase.function && attempts_ > 0)
      attempted_.insert(outline::FunctionId(phrase.function.index));
    if (phrase.row) addRow(*phrase.row, phrase.isProcedure() && changed.empty());
    for (VariableId variable : changed) {
      add(Step::Update, variable, range);
      // These also take something out of the place, which may be all that they are there for.
      if (phrase.function || phrase.has(Role::Swap)) add(Step::Read, variable);
    }
  }

  void addRow(const PreludeRow& row, bool prints) {
    if (row.operation->effect == Operation::Effect::InputOrOutput)
      builder_.add(prints ? Step::Output : Step::Input);
    const auto* predicate = std::get_if<ir::Predicate>(&row.detail);
    testsOrder_ |= predicate && *predicate != ir::Predicate::Eq && *predicate != ir::Predicate::Ne;
  }

  const Tree& tree_;
  const Vocabulary& vocabulary_;
  outline::Outline& outline_;
  outline::Builder builder_;
  /// Of a reference, or of a loop's variable that is one: the outermost thing that it may lie in.
  IdVector<VariableId, outline::VariableId> homes_;
  llvm::SetVector<outline::FunctionId> attempted_;
  bool testsOrder_ = false; ///< Whether the sentence being outlined does.
  int attempts_ = 0;        ///< How many `Try`s it is in the first part of.
};

} // namespace

void warnFromOutline(const Tree& tree, const Vocabulary& vocabulary,
                     DiagnosticEngine& diagnostics) {
  outline::Outline outline;
  Outliner outliner(tree, vocabulary, outline);
  for (FunctionId id : tree.functions.ids()) outliner.addFunction(id);
  outliner.finish();

  bool isEpl = &tree.text.dialect == &Epl;
  outline::reportWarnings(
      outline, [&](outline::VariableId id) { return tree.variables[VariableId(id.index)].name; },
      {.endlessLoop = diag::EndlessLoop,
       .forParameter = isEpl ? diag::CureForEplParameter : diag::CureForParameter,
       .forIterator = isEpl ? diag::CureForEplIterator : diag::CureForIterator},
      diagnostics);
}

} // namespace motley::expressive
