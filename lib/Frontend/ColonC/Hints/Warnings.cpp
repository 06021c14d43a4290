// Statements that are bound to fail, since a declaration must run once and before any use,
// statements that do nothing, and names that look the same.
#include "Warnings.h"

#include "Diagnostics.h"
#include "Outlining.h"
#include "motley/Support/Characters.h"
#include "motley/Support/LookalikeNames.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::colonc {
namespace {

using Kind = Statement::Kind;

class DeclarationWalk {
public:
  DeclarationWalk(const Tree& tree, DiagnosticEngine& diagnostics)
      : tree_(tree), diagnostics_(diagnostics), declaredByCall_(tree.names.size()),
        exists_(tree.names.size()), isReported_(tree.statements.size()) {
    for (NameId id : tree.names.ids()) {
      const std::vector<StatementId>& declarations = tree.names[id].declarations;
      if (declarations.size() != 1) continue;
      for (StatementId inner : llvm::reverse(tree.statements[declarations.front()].body))
        if (tree.statements[inner].isDeclaration()) declaredByCall_[id] = inner;
    }
  }

  /// What exists before a block also exists inside it, even if it is a function's body. What the
  /// block declares is not sure to exist after it.
  void walk(const Block& block, bool isLoop) {
    std::vector<NameId> declared;
    for (StatementId id : block) {
      const Statement& statement = tree_.statements[id];
      StatementId declaration = statement.isDeclaration() ? id : StatementId();
      if (statement.kind == Kind::Call) declaration = declaredByCall_[statement.name];
      if (declaration) {
        NameId name = tree_.statements[declaration].name;
        if (exists_[name] || isLoop) warn(declaration, statement);
        if (!exists_[name]) declared.push_back(name);
        exists_[name] = true;
      }
      walk(statement.body, statement.kind == Kind::While);
    }
    for (NameId name : declared) exists_[name] = false;
  }

private:
  void warn(StatementId id, const Statement& cause) {
    if (isReported_[id]) return;
    isReported_[id] = true;
    const Statement& declaration = tree_.statements[id];
    diagnostics_.report(declaration.nameRange,
                        exists_[declaration.name] ? diag::DeclaredAgain : diag::DeclaredInLoop,
                        abbreviate(tree_.names[declaration.name].spelling));
    if (cause.kind == Kind::Call) diagnostics_.report(cause.range, diag::ReachedByCall);
  }

  const Tree& tree_;
  DiagnosticEngine& diagnostics_;
  /// The first declaration that every call of a function runs, if there is one.
  IdVector<NameId, StatementId> declaredByCall_;
  IdVector<NameId, bool> exists_;
  IdVector<StatementId, bool> isReported_;
};

/// Outside functions and loops, statements run in the order of the source.
class EarlyUseWalk {
public:
  EarlyUseWalk(const Tree& tree, DiagnosticEngine& diagnostics)
      : tree_(tree), diagnostics_(diagnostics), isReported_(tree.names.size()) {}

  /// A loop's own statements run in its first pass, but a block among them may wait for a later
  /// one.
  void walk(const Block& block, bool isLoop) {
    for (StatementId id : block) {
      const Statement& statement = tree_.statements[id];
      if (statement.isDeclaration()) continue;
      for (const Term& term : statement.expression.terms)
        if (const auto* name = std::get_if<NameId>(&term.value)) check(*name, term.range, id);
      if (statement.name) check(statement.name, statement.nameRange, id);
      if (!isLoop) walk(statement.body, statement.kind == Kind::While);
    }
  }

private:
  void check(NameId id, SourceRange range, StatementId user) {
    const Name& name = tree_.names[id];
    if (isReported_[id] || name.declarations.front().index < user.index) return;
    isReported_[id] = true;
    diagnostics_.report(range, diag::UsedBeforeDeclaration, abbreviate(name.spelling));
    diagnostics_.report(tree_.statements[name.declarations.front()].nameRange,
                        diag::FirstDeclaration);
  }

  const Tree& tree_;
  DiagnosticEngine& diagnostics_;
  IdVector<NameId, bool> isReported_;
};

/// Literals alone are spared: they serve as comments, and fill blocks that may not be empty.
void warnIfDropped(const Expression& value, DiagnosticEngine& diagnostics) {
  const auto* last = std::get_if<Operator>(&value.terms.back().value);
  auto isName = [](const Term& term) { return std::holds_alternative<NameId>(term.value); };
  if (last == nullptr || llvm::none_of(value.terms, isName)) return;
  diagnostics.report(value.range,
                     *last == Operator::Equal ? diag::UnusedComparison : diag::UnusedValue);
  if (*last != Operator::Equal) return;
  const std::vector<Term>& terms = value.terms;
  SourceRange sign = terms.back().range;
  bool isAssignment = isName(terms[0]) && terms[0].range.begin == value.range.begin &&
                      sign.end <= terms[1].range.begin && terms[0].type == terms.rbegin()[1].type;
  if (isAssignment) diagnostics.offer(sign, "=");
}

} // namespace

void reportWarnings(const Tree& tree, DiagnosticEngine& diagnostics) {
  DeclarationWalk(tree, diagnostics).walk(tree.script, /*isLoop=*/false);
  EarlyUseWalk(tree, diagnostics).walk(tree.script, /*isLoop=*/false);
  warnFromOutline(tree, diagnostics);
  LookalikeNames names;
  for (const Statement& statement : tree.statements) {
    if (statement.kind == Kind::Evaluate) warnIfDropped(statement.expression, diagnostics);
    if (statement.isDeclaration())
      names.add(tree.names[statement.name].spelling, statement.nameRange, diagnostics);
  }
}

} // namespace motley::colonc
