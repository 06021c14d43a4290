// Infers, for the whole script at once, which variables exist at each point and what they hold.
// A walk goes through one function in order. It leaves behind what the function gives back and
// what each loop carries into its next round; whenever such a summary grows, the functions that
// relied on it are walked again.
#include "Inference.h"
#include "FlowState.h"
#include "motley/Support/Budget.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/SetVector.h>
#include <llvm/Support/SaveAndRestore.h>

namespace motley::fluentc {
namespace {

// The budget, in parts of the tree visited and variables looked at.
constexpr Budget BaseBudget{4'000'000};
constexpr Budget BudgetPerPart{40};
/// A callee is walked on the spot, so that its caller can go on, unless the walks are this deep.
constexpr int MaxDepthOfWalks = 200;

struct Summary {
  /// What each global in reach holds on the way in and on the way out.
  std::vector<Kinds> entry;
  std::vector<Kinds> exit;
  llvm::SmallSetVector<FunctionId, 2> callers;
  bool isStale = false;
  bool isBeingWalked = false;
};

class Inference {
public:
  Inference(const Tree& tree, const GlobalsInReach& reach, size_t budget)
      : tree_(tree), reach_(reach), budget_(budget) {
    inferred_.reads.resize(tree.expressions.size());
    inferred_.changes.resize(tree.statements.size());
    for (FunctionId id : tree.functions.ids()) {
      inferred_.functions[inferred_.functions.add({})].parameters.resize(
          tree.functions[id].parameters.size());
      std::vector<Kinds> nothing(reach[id].size());
      summaries_.add({nothing, nothing});
    }
  }

  std::optional<InferredKinds> run() {
    inferred_.functions[Tree::Main].isCalled = true;
    // The main sentences are most of a script, so they wait until the functions have settled.
    do {
      walk(Tree::Main);
      while (!waiting_.empty())
        if (FunctionId id = waiting_.pop_back_val(); summaries_[id].isStale) walk(id);
    } while (summaries_[Tree::Main].isStale && !isSpent());
    return isSpent() ? std::nullopt : std::optional(std::move(inferred_));
  }

private:
  bool isSpent() const { return spent_ > budget_; }

  void markStale(FunctionId id) {
    if (!std::exchange(summaries_[id].isStale, true) && id != Tree::Main) waiting_.push_back(id);
  }

  void walk(FunctionId id) {
    const Function& function = tree_.functions[id];
    Summary& summary = summaries_[id];
    summary.isStale = false;
    if (isSpent()) return;
    FlowState state;
    llvm::SaveAndRestore outerFunction(function_, id);
    llvm::SaveAndRestore outerState(state_, &state);
    llvm::SaveAndRestore isBeingWalked(summary.isBeingWalked, true);
    for (auto [name, kinds] : llvm::zip(function.parameters, inferred_.functions[id].parameters))
      state.set(FlowState::own(name), kinds);
    visit(function.body);
    bool grew = function.result && inferred_.functions[id].result.add(visit(function.result));
    for (auto [name, kinds] : llvm::zip(reach_[id], summary.exit))
      grew |= kinds.add(state[FlowState::outer(name)]);
    spent_ += 1 + reach_[id].size() + summary.callers.size();
    if (grew)
      for (FunctionId caller : summary.callers) markStale(caller);
  }

  // Variables

  FlowState::Key keyOfGlobal(NameId name) const {
    return function_ == Tree::Main ? FlowState::own(name) : FlowState::outer(name);
  }

  Kinds heldByGlobal(NameId name) const {
    Kinds kinds = (*state_)[keyOfGlobal(name)];
    if (!kinds.mayBe(Kind::Inherited)) return kinds;
    size_t position = llvm::lower_bound(reach_[function_], name) - reach_[function_].begin();
    return kinds.without(Kind::Inherited).with(summaries_[function_].entry[position]);
  }

  Access access(NameId name) const {
    bool hasOuter = function_ != Tree::Main && tree_.isGlobal(name);
    return {(*state_)[FlowState::own(name)], hasOuter ? heldByGlobal(name) : Kind::Absent};
  }

  void changeOuter(NameId name, Kinds kinds, bool isCertain) {
    FlowState::Key key = FlowState::outer(name);
    state_->set(key, isCertain ? kinds : kinds.with((*state_)[key]));
  }

  void visitChange(StatementId id) {
    const Statement& statement = tree_.statements[id];
    Kinds value = statement.value ? visit(statement.value) : Kinds();
    Access before = access(statement.name);
    inferred_.changes[id].add(before);
    Kinds own;
    if (statement.kind == Statement::Kind::Declare) {
      own = before.own.among(Existing);
      if (before.own.mayBe(Kind::Absent)) own.add(Kind::Unset);
    } else if (statement.kind == Statement::Kind::Forget) {
      own = Kind::Absent;
      if (before.mayFindOuter())
        changeOuter(statement.name, Kind::Absent, !before.own.mayBe(Existing));
    } else {
      if (before.mayAssignOwn()) own = value;
      if (before.mayFindOuter()) {
        own.add(Kind::Absent);
        changeOuter(statement.name, value, !before.mayAssignOwn());
      }
    }
    state_->set(FlowState::own(statement.name), own);
  }

  // Statements

  void visit(const Block& block) {
    llvm::SaveAndRestore depth(depth_, depth_ + 1);
    for (StatementId id : block) {
      if (++spent_; isSpent()) return;
      const Statement& statement = tree_.statements[id];
      switch (statement.kind) {
      case Statement::Kind::Declare:
      case Statement::Kind::Assign:
      case Statement::Kind::Forget: visitChange(id); break;
      case Statement::Kind::Call: visit(statement.value); break;
      case Statement::Kind::If: visitIf(statement); break;
      case Statement::Kind::While:
      case Statement::Kind::DoUntil: visitLoop(id); break;
      case Statement::Kind::Run:
        // An editor asks even if the file is missing.
        if (statement.inclusion) visit(tree_.inclusions[statement.inclusion].body);
        break;
      }
    }
  }

  llvm::SmallVector<FlowState::Entry> rewind(size_t mark) {
    spent_ += state_->mark() - mark;
    return state_->rewind(mark);
  }

  void visitIf(const Statement& statement) {
    visit(statement.value);
    size_t skipped = state_->mark();
    visit(statement.body);
    for (auto [key, kinds] : rewind(skipped)) state_->add(key, kinds);
  }

  void visitLoop(StatementId id) {
    const Statement& loop = tree_.statements[id];
    bool testsFirst = loop.kind == Statement::Kind::While;
    for (auto [key, kinds] : carried_[id]) state_->add(key, kinds);
    spent_ += carried_[id].size();
    size_t start = state_->mark();
    llvm::SmallVector<FlowState::Entry> atExit;
    if (testsFirst) {
      visit(loop.value);
      atExit = rewind(start);
      for (auto [key, kinds] : atExit) state_->set(key, kinds);
    }
    visit(loop.body);
    if (!testsFirst) visit(loop.value);

    llvm::SmallVector<FlowState::Entry> atEnd = rewind(start);
    for (auto [key, kinds] : atEnd) {
      if (kinds.without((*state_)[key]).isEmpty()) continue;
      if (carried_[id][key].add(kinds)) markStale(function_);
    }
    for (auto [key, kinds] : testsFirst ? atExit : atEnd) state_->set(key, kinds);
  }

  // Expressions

  Kinds visit(ExprId id) {
    llvm::SaveAndRestore depth(depth_, depth_ + 1);
    ++spent_;
    const Expr& expression = tree_.expressions[id];
    switch (expression.kind) {
    case Expr::Kind::Number: return Kind::Number;
    case Expr::Kind::String: return Kind::String;
    case Expr::Kind::Variable: {
      Access now = access(expression.name);
      inferred_.reads[id].add(now);
      return now.found().among(AnyValue);
    }
    case Expr::Kind::Call: return visitCall(expression);
    case Expr::Kind::Negate: visit(expression.operands[0].value); return Kind::Number;
    case Expr::Kind::Not: visit(expression.operands[0].value); return Kind::Condition;
    case Expr::Kind::Chain: break;
    }
    Kinds kinds = visit(expression.operands[0].value);
    for (size_t next = 1; next < expression.operands.size(); ++next)
      kinds = resultOf(stepOf(expression, next), kinds, visit(expression.operands[next].value));
    return kinds;
  }

  Kinds visitCall(const Expr& call) {
    const Function& function = tree_.functions[call.callee];
    FunctionKinds& callee = inferred_.functions[call.callee];
    if (function.isNative()) {
      for (const Operand& argument : call.operands) visit(argument.value);
      return resultOf(function.native);
    }
    for (const Operand& argument : call.operands)
      if (callee.parameters[argument.parameter].add(visit(argument.value))) markStale(call.callee);
    if (!std::exchange(callee.isCalled, true)) markStale(call.callee);
    if (!isSpent()) followGlobalsThrough(call.callee);
    return callee.result;
  }

  void followGlobalsThrough(FunctionId callee) {
    Summary& summary = summaries_[callee];
    spent_ += reach_[callee].size();
    for (auto [name, kinds] : llvm::zip(reach_[callee], summary.entry))
      if (kinds.add(heldByGlobal(name))) markStale(callee);
    while (summary.isStale && !summary.isBeingWalked && depth_ < MaxDepthOfWalks) walk(callee);
    summary.callers.insert(function_);

    for (auto [name, left] : llvm::zip(reach_[callee], summary.exit)) {
      // No function can bring a global into being.
      if (!heldByGlobal(name).mayBe(Existing)) continue;
      FlowState::Key key = keyOfGlobal(name);
      Kinds kept = (*state_)[key];
      if (!left.mayBe(Kind::Inherited)) kept = heldByGlobal(name).among(Kind::Absent);
      state_->set(key, left.without(Kind::Inherited).with(kept));
    }
  }

  const Tree& tree_;
  const GlobalsInReach& reach_;
  InferredKinds inferred_;
  IdVector<FunctionId, Summary> summaries_;
  /// For each loop, what one round hands to the next beyond what the first round starts with.
  llvm::DenseMap<StatementId, llvm::DenseMap<FlowState::Key, Kinds>> carried_;
  llvm::SmallVector<FunctionId> waiting_;
  FunctionId function_;
  FlowState* state_ = nullptr;
  int depth_ = 0;
  size_t budget_;
  size_t spent_ = 0;
};

} // namespace

InferredKinds infer(const Tree& tree) {
  size_t budget = BaseBudget + BudgetPerPart * (tree.statements.size() + tree.expressions.size());
  std::optional<GlobalsInReach> reach = findGlobalsInReach(tree, budget);
  std::optional<InferredKinds> inferred =
      reach ? Inference(tree, *reach, budget).run() : std::nullopt;
  if (!inferred) return assumeNothing(tree);
  inferred->globalsInReach = std::move(reach);
  inferred->constants = findNamedConstants(tree);
  return std::move(*inferred);
}

bool InferredKinds::mayTouch(FunctionId function, NameId global) const {
  return !globalsInReach || llvm::binary_search((*globalsInReach)[function], global);
}

InferredKinds assumeNothing(const Tree& tree) {
  InferredKinds inferred;
  inferred.reads.resize(tree.expressions.size(), {AnyState, AnyState});
  inferred.changes.resize(tree.statements.size(), {AnyState, AnyState});
  for (const Function& function : tree.functions) {
    FunctionKinds unknown{.isCalled = true, .result = AnyValue};
    unknown.parameters.assign(function.parameters.size(), AnyValue);
    inferred.functions.add(std::move(unknown));
  }
  return inferred;
}

} // namespace motley::fluentc
