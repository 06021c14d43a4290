// Arguments that swallow too much, and loops that have lost the statement that advances them.
#include "Warnings.h"

#include "Diagnostics.h"
#include "GreedyArguments.h"
#include "Syntax/Walk.h"
#include "motley/Support/Characters.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::fluentc {
namespace {

using NameSet = llvm::SmallDenseSet<NameId, 8>;

/// What the warnings need to know of a function that is called.
struct Habits {
  /// Whether its result depends on its arguments alone, and it changes nothing.
  bool isSelfContained = true;
  NameSet conditions; ///< The variables that it uses as conditions.
  NameSet numbers;    ///< Those that it subtracts, multiplies or divides.
};

/// A chain that has more than `+`, and so is not there to join strings.
bool isArithmetic(const Expr& value) {
  return value.kind == Expr::Kind::Chain && llvm::any_of(value.operands, [](const Operand& each) {
           return each.op != Operator::Add && !isComparison(each.op);
         });
}

class Warner {
public:
  Warner(const Tree& tree, const SourceManager& sources, DiagnosticEngine& diagnostics)
      : tree_(tree), sources_(sources), diagnostics_(diagnostics) {}

  void run() {
    for (FunctionId id : tree_.functions.ids()) habits_.add(habitsOf(id));
    for (const Expr& expression : tree_.expressions)
      if (expression.kind == Expr::Kind::Chain) noteWhatFollowsText(expression);
    for (const Expr& expression : tree_.expressions)
      if (expression.kind == Expr::Kind::Call) checkArgument(expression);
    for (const Function& function : tree_.functions) checkLoops(function.body);
    for (const Inclusion& inclusion : tree_.inclusions) checkLoops(inclusion.body);
    for (const Statement& statement : tree_.statements) checkLoops(statement.body);
  }

private:
  const Expr& expr(ExprId id) const { return tree_.expressions[id]; }
  /// A file is in the tree once for each function that runs it, but gets each warning once.
  bool isFirstAt(SourceLoc loc) { return warned_.insert(loc.offset).second; }

  Habits habitsOf(FunctionId id) const {
    const Function& function = tree_.functions[id];
    Habits habits;
    if (!function.isDeclaredHere()) {
      habits.isSelfContained = function.isNative() && function.native != Native::AskString &&
                               function.native != Native::AskNumber;
      return habits;
    }
    NameSet parameters(function.parameters.begin(), function.parameters.end());
    auto noteName = [&](NameId name) {
      if (name && tree_.isGlobal(name) && !parameters.contains(name))
        habits.isSelfContained = false;
    };
    auto noteCondition = [&](ExprId condition) {
      if (expr(condition).name) habits.conditions.insert(expr(condition).name);
    };
    forEachPart(
        tree_, function,
        [&](const Statement& statement) {
          noteName(statement.name);
          if (!statement.body.empty()) noteCondition(statement.value);
        },
        [&](const Expr& part) {
          noteName(part.name);
          if (part.kind == Expr::Kind::Not) noteCondition(part.operands[0].value);
          if (isArithmetic(part))
            for (const Operand& operand : part.operands)
              if (NameId name = expr(operand.value).name) habits.numbers.insert(name);
          if (part.callee && part.callee != id) habits.isSelfContained = false;
        });
    return habits;
  }

  // Arguments

  bool isOpenComparison(const Expr& value) const {
    return isOpenChain(value) && isComparison(value.operands[1].op);
  }

  void noteWhatFollowsText(const Expr& chain) {
    for (auto [before, operand] : llvm::zip(chain.operands, llvm::drop_begin(chain.operands)))
      if (operand.op == Operator::Add && expr(before.value).kind == Expr::Kind::String)
        followsText_.insert(operand.value.index);
  }

  /// The part of a call's last argument that its writer seems to take for all of it, if any.
  const Expr* apparentArgument(const Expr& call) const {
    const Function& callee = tree_.functions[call.callee];
    const Expr& argument = expr(call.operands.back().value);
    if (!isOpenChain(argument)) return nullptr;
    NameId parameter = callee.parameters[call.operands.back().parameter];
    // `f n > 5`
    if (isOpenComparison(argument)) {
      bool takesConditions = habits_[call.callee].conditions.contains(parameter) ||
                             llvm::any_of(llvm::drop_end(call.operands), [&](const Operand& other) {
                               return isOpenComparison(expr(other.value));
                             });
      return takesConditions ? nullptr : &expr(argument.operands[0].value);
    }
    if (call.isParenthesised) return nullptr;
    // `f n + " dollars"`
    auto string = llvm::find_if(argument.operands, [&](const Operand& operand) {
      return expr(operand.value).kind == Expr::Kind::String;
    });
    if (string != argument.operands.end() && string != argument.operands.begin() &&
        habits_[call.callee].numbers.contains(parameter))
      return &expr(string[-1].value);
    if (call.operands.size() > 1) return nullptr;
    // `f (n - 1) + 2`
    const Expr* first = &argument;
    while (isOpenChain(*first)) first = &expr(first->operands[0].value);
    if (first->isParenthesised && !isWrittenWithWith(call, *first)) return first;
    // `f n + f m`
    const Expr& last = expr(argument.operands.back().value);
    bool repeats = last.callee == call.callee && !last.isParenthesised;
    return repeats ? &expr(argument.operands.rbegin()[1].value) : nullptr;
  }

  bool isWrittenWithWith(const Expr& call, const Expr& argument) const {
    return llvm::StringRef(sources_.textOf({call.loc, argument.range.begin})).contains(" with");
  }

  void checkArgument(const Expr& call) {
    const Function& callee = tree_.functions[call.callee];
    if (!callee.isValued || call.operands.empty()) return;
    const Expr* apparent =
        callee.isNative()
            ? apparentEndOfNativeCall(tree_, call, followsText_.contains(tree_.idOf(call).index))
            : apparentArgument(call);
    if (apparent == nullptr || !isFirstAt(call.loc)) return;
    SourceRange whole = expr(call.operands.back().value).range;
    auto text = [&](SourceLoc begin, SourceLoc end) { return sources_.textOf({begin, end}); };
    diagnostics_.report(whole, diag::GreedyArgument, tree_.spelling(callee.name),
                        abbreviate(text(whole.begin, whole.end)));
    if (!fitsSuggestion(text(call.loc, whole.end))) {
      diagnostics_.report({call.loc, call.loc}, diag::GroupingStarts);
      SourceLoc end = apparent->range.end;
      return diagnostics_.report({end, end}, diag::GroupingEnds);
    }
    diagnostics_.report(
        call.range, diag::EitherGrouping,
        format("({}){}", text(call.loc, apparent->range.end), text(apparent->range.end, whole.end)),
        format("{}({})", text(call.loc, whole.begin), text(whole.begin, whole.end)));
  }

  // Loops

  /// Whether a value can differ from one round of a loop to the next.
  bool varies(ExprId value, const NameSet& changing) const {
    bool result = false;
    forEachExpression(tree_, value, [&](const Expr& part) {
      result |= (part.name && changing.contains(part.name)) ||
                (part.callee && !habits_[part.callee].isSelfContained);
    });
    return result;
  }

  bool mentions(ExprId value, NameId name) const {
    bool result = false;
    forEachExpression(tree_, value, [&](const Expr& part) { result |= part.name == name; });
    return result;
  }

  /// The variables that these statements, repeated, keep changing. Nothing if that is unclear.
  std::optional<NameSet> changedBy(llvm::ArrayRef<StatementId> statements) const {
    NameSet read;
    NameSet changing;
    for (StatementId id : statements) {
      const Statement& statement = tree_.statements[id];
      if (statement.kind != Statement::Kind::Assign && statement.kind != Statement::Kind::Call)
        return std::nullopt;
      bool isClear = true;
      forEachExpression(tree_, statement.value, [&](const Expr& part) {
        if (part.name) read.insert(part.name);
        if (part.callee && !tree_.functions[part.callee].isNative())
          isClear &= habits_[part.callee].isSelfContained;
      });
      if (!isClear) return std::nullopt;
      if (statement.name && (read.contains(statement.name) || varies(statement.value, changing)))
        changing.insert(statement.name);
    }
    return changing;
  }

  bool isUpdate(const Statement& statement) const {
    return statement.kind == Statement::Kind::Assign && mentions(statement.value, statement.name);
  }

  /// Whether the loop goes on for ever if it only runs these statements.
  bool isStuck(const Statement& loop, llvm::ArrayRef<StatementId> statements, ExprId guard) const {
    std::optional<NameSet> changing = changedBy(statements);
    if (!changing || varies(guard, *changing)) return false;
    for (StatementId id : statements)
      if (NameId name = tree_.statements[id].name) changing->insert(name);
    return !varies(loop.value, *changing);
  }

  void checkLoops(const Block& block) {
    for (size_t at = 0; at < block.size(); ++at) {
      const Statement& loop = tree_.statements[block[at]];
      if (loop.kind == Statement::Kind::While || loop.kind == Statement::Kind::DoUntil)
        checkIf(loop);
      if (loop.kind != Statement::Kind::While || at + 1 == block.size()) continue;
      const Statement& next = tree_.statements[block[at + 1]];
      if (isUpdate(next) && mentions(loop.value, next.name) && isStuck(loop, loop.body, {}) &&
          isFirstAt(next.range.begin))
        diagnostics_.report(next.range, diag::AdvanceAfterLoop, tree_.spelling(next.name));
    }
  }

  /// With a second `If` in the loop there is no telling what changes, so only the first counts.
  void checkIf(const Statement& loop) {
    Block others = loop.body;
    auto position = llvm::find_if(
        others, [&](StatementId id) { return tree_.statements[id].kind == Statement::Kind::If; });
    if (position == others.end()) return;
    const Statement& guard = tree_.statements[*position];
    others.erase(position);
    const Statement* advance = findSwallowedAdvance(guard, loop);
    if (advance == nullptr || !isStuck(loop, others, guard.value) ||
        !isFirstAt(advance->range.begin))
      return;
    diagnostics_.report(advance->range, diag::AdvanceInsideIf, tree_.spelling(advance->name));
    diagnostics_.report(guard.range, loop.kind == Statement::Kind::While ? diag::IfTakesTheRest
                                                                         : diag::IfNeedsFullStop);
  }

  /// The first statement of an `If` is surely meant to depend on it.
  const Statement* findSwallowedAdvance(const Statement& guard, const Statement& loop) const {
    NameSet tested;
    forEachExpression(tree_, loop.value, [&](const Expr& part) {
      if (part.name) tested.insert(part.name);
    });
    for (const Statement* branch = &guard; branch->kind == Statement::Kind::If;
         branch = &tree_.statements[branch->body.back()]) {
      for (StatementId id : llvm::drop_begin(branch->body)) {
        const Statement& statement = tree_.statements[id];
        if (isUpdate(statement) && tested.contains(statement.name)) return &statement;
      }
    }
    return nullptr;
  }

  const Tree& tree_;
  const SourceManager& sources_;
  DiagnosticEngine& diagnostics_;
  IdVector<FunctionId, Habits> habits_;
  llvm::DenseSet<uint32_t> followsText_;
  llvm::DenseSet<uint32_t> warned_;
};

} // namespace

void reportWarnings(const Tree& tree, const SourceManager& sources, DiagnosticEngine& diagnostics) {
  Warner(tree, sources, diagnostics).run();
}

} // namespace motley::fluentc
