// Outlines a script, for the warnings that the languages share. Within one function a name is one
// variable: the global, if inference says that it ever finds that, and otherwise a local.
#include "Diagnostics.h"
#include "Warnings.h"
#include "motley/Outline/Warnings.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::fluentc {
namespace {

using outline::Role;
using outline::VariableId;
using Step = outline::Step::Kind;

class Outliner {
public:
  Outliner(const Tree& tree, const InferredKinds& inferred, const Callees& callees,
           const ExplainedLoops& explained, outline::Outline& outline)
      : tree_(tree), inferred_(inferred), callees_(callees), explained_(explained),
        outline_(outline), builder_(outline) {}

  void addFunction(FunctionId id) {
    const Function& function = tree_.functions[id];
    builder_.beginFunction(outline::FunctionId(id.index));
    isMain_ = id == Tree::Main;
    visible_ = Variables();
    for (NameId parameter : function.parameters)
      builder_.add(Step::Bind, variableIn(visible_, parameter, Role::Parameter));
    if (!isMain_) findGlobals(function);
    addBlock(function.body);
    addValue(function.result);
    if (function.isValued) builder_.add(Step::Output);
    builder_.endFunction();
  }

  std::string nameOf(VariableId variable) const { return tree_.spelling(names_[variable]); }

private:
  using Variables = llvm::DenseMap<NameId, VariableId>;

  VariableId variableIn(Variables& scope, NameId name, Role role) {
    VariableId& variable = scope[name];
    if (variable) return variable;
    names_.add(name);
    return variable = outline_.variables.add(role);
  }

  VariableId variableOf(NameId name) {
    return isMain_ ? variableIn(globals_, name, Role::Global)
                   : variableIn(visible_, name, Role::Local);
  }

  void findGlobals(const Function& function) {
    auto note = [&](NameId name, Access access) {
      // Of code that never runs, inference knows nothing.
      if ((access.mayFindOuter() || access.own.isEmpty()) && tree_.isGlobal(name))
        visible_.try_emplace(name, variableIn(globals_, name, Role::Global));
    };
    forEachPart(
        tree_, function,
        [&](const Statement& statement) {
          if (statement.kind == Statement::Kind::Assign)
            note(statement.name, inferred_.changes[tree_.idOf(statement)]);
        },
        [&](const Expr& part) {
          if (part.name) note(part.name, inferred_.reads[tree_.idOf(part)]);
        });
  }

  void addBlock(const Block& block) {
    for (StatementId id : block) addStatement(tree_.statements[id]);
  }

  void addStatement(const Statement& statement) {
    uint32_t start = builder_.position();
    switch (statement.kind) {
    // Whoever declares a variable has thought about what it held.
    case Statement::Kind::Declare: return builder_.read(variableOf(statement.name));
    case Statement::Kind::Assign:
      addValue(statement.value);
      return builder_.assign(variableOf(statement.name), start, statement.range);
    case Statement::Kind::Forget: return builder_.add(Step::Unknown);
    case Statement::Kind::Call: return addValue(statement.value);
    case Statement::Kind::If:
      addValue(statement.value);
      builder_.beginBranch();
      addBlock(statement.body);
      return builder_.endBranch();
    case Statement::Kind::While:
    case Statement::Kind::DoUntil: return addLoop(statement);
    case Statement::Kind::Run:
      // Outlining a file for each of its runs could take exponential time.
      const Inclusion& file = tree_.inclusions[statement.inclusion];
      return file.runCount == 1 ? addBlock(file.body) : builder_.add(Step::Unknown);
    }
  }

  void addLoop(const Statement& loop) {
    builder_.beginLoop();
    if (loop.kind == Statement::Kind::While) addTest(loop.value);
    addBlock(loop.body);
    if (loop.kind == Statement::Kind::DoUntil) addTest(loop.value);
    if (explained_.contains(tree_.idOf(loop))) builder_.leaveLoop();
    builder_.endLoop();
  }

  void addTest(ExprId condition) {
    uint32_t start = builder_.position();
    addValue(condition);
    bool testsOrder = false;
    forEachExpression(tree_, condition, [&](const Expr& part) {
      // The condition may depend on globals that only the function names.
      if (part.callee && !callees_[part.callee].isSelfContained) builder_.leaveLoop();
      testsOrder |= llvm::any_of(part.operands, [](const Operand& operand) {
        return operand.op == Operator::Less || operand.op == Operator::Greater;
      });
    });
    builder_.markTest(start, tree_.expressions[condition].range, testsOrder);
  }

  void addValue(ExprId id) {
    if (!id) return;
    const Expr& value = tree_.expressions[id];
    for (const Operand& operand : value.operands) addValue(operand.value);
    if (value.name) builder_.read(variableOf(value.name));
    if (!value.callee) return;
    const Function& callee = tree_.functions[value.callee];
    if (callee.isDeclaredHere())
      builder_.call(outline::FunctionId(value.callee.index), value.range);
    else if (!callee.isNative())
      builder_.add(Step::Unknown);
    else if (callee.native == Native::AskNumber || callee.native == Native::AskString)
      builder_.add(Step::Input);
    else if (callee.native == Native::Tell)
      builder_.add(Step::Output);
  }

  const Tree& tree_;
  const InferredKinds& inferred_;
  const Callees& callees_;
  const ExplainedLoops& explained_;
  outline::Outline& outline_;
  outline::Builder builder_;
  IdVector<VariableId, NameId> names_;
  Variables globals_;
  Variables visible_; ///< In the function being outlined, unless that is the top level.
  bool isMain_ = false;
};

} // namespace

void warnFromOutline(const Tree& tree, const InferredKinds& inferred, const Callees& callees,
                     const ExplainedLoops& explained, DiagnosticEngine& diagnostics) {
  outline::Outline outline;
  Outliner outliner(tree, inferred, callees, explained, outline);
  for (FunctionId id : tree.functions.ids())
    if (id == Tree::Main || tree.functions[id].isDeclaredHere()) outliner.addFunction(id);
  outline::reportWarnings(
      outline, [&](VariableId variable) { return outliner.nameOf(variable); },
      {diag::EndlessLoop, diag::CureForCounter, diag::CureForParameter}, diagnostics);
}

} // namespace motley::fluentc
