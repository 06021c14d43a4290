// A variable of the outline is a name, and a function is the statement that defines it.
#include "Outlining.h"

#include "Diagnostics.h"
#include "motley/Outline/Warnings.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::colonc {
namespace {

using Kind = Statement::Kind;
using Step = outline::Step::Kind;

bool testsOrder(const Expression& condition) {
  return llvm::any_of(condition.terms, [](const Term& term) {
    const auto* meaning = std::get_if<Operator>(&term.value);
    return meaning && *meaning >= Operator::Less && *meaning <= Operator::AtLeast;
  });
}

class Outliner {
public:
  Outliner(const Tree& tree, outline::Outline& outline) : tree_(tree), builder_(outline) {}

  void addFunction(size_t index, const Block& body) {
    builder_.beginFunction(outline::FunctionId(index));
    addBlock(body);
    builder_.endFunction();
  }

private:
  void addBlock(const Block& block) {
    for (StatementId id : block) addStatement(tree_.statements[id]);
  }

  void addStatement(const Statement& statement) {
    uint32_t start = builder_.position();
    if (statement.kind == Kind::While) builder_.beginLoop();
    for (const Term& term : statement.expression.terms)
      if (const auto* name = std::get_if<NameId>(&term.value))
        builder_.read(outline::VariableId(name->index));

    outline::VariableId target(statement.name.index);
    switch (statement.kind) {
    case Kind::Declare:
    case Kind::Func:
    case Kind::Evaluate: return;
    case Kind::Print: return builder_.add(Step::Output);
    case Kind::Input: builder_.add(Step::Input); [[fallthrough]];
    case Kind::Rnd:
    case Kind::Assign: return builder_.assign(target, start, statement.nameRange);
    case Kind::Call: return addCall(statement);
    case Kind::If:
      builder_.beginBranch();
      addBlock(statement.body);
      return builder_.endBranch();
    case Kind::While:
      builder_.markTest(start, statement.expression.range, testsOrder(statement.expression));
      addBlock(statement.body);
      return builder_.endLoop();
    }
  }

  void addCall(const Statement& call) {
    const std::vector<StatementId>& definitions = tree_.names[call.name].declarations;
    if (definitions.size() > 1) return builder_.add(Step::Unknown);
    builder_.call(outline::FunctionId(definitions.front().index), call.range);
  }

  const Tree& tree_;
  outline::Builder builder_;
};

} // namespace

void warnFromOutline(const Tree& tree, DiagnosticEngine& diagnostics) {
  outline::Outline outline;
  outline.variables.resize(tree.names.size(), outline::Role::Global);
  Outliner outliner(tree, outline);
  outliner.addFunction(tree.statements.size(), tree.script);
  for (StatementId id : tree.statements.ids())
    if (tree.statements[id].kind == Kind::Func)
      outliner.addFunction(id.index, tree.statements[id].body);

  auto nameOf = [&](outline::VariableId id) {
    return std::string(tree.names[NameId(id.index)].spelling);
  };
  outline::reportWarnings(outline, nameOf, {diag::EndlessLoop, diag::CureForCounter}, diagnostics);
}

} // namespace motley::colonc
