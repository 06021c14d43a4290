// A declaration is a statement, and fails if it runs twice. This finds those that are bound to.
#include "Warnings.h"

#include "Diagnostics.h"
#include "motley/Support/Text.h"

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

} // namespace

void reportWarnings(const Tree& tree, DiagnosticEngine& diagnostics) {
  DeclarationWalk(tree, diagnostics).walk(tree.script, /*isLoop=*/false);
}

} // namespace motley::colonc
