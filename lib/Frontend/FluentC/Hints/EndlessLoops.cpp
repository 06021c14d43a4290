// Finds loops that have lost the statement that advances them.
#include "Diagnostics.h"
#include "Warnings.h"

#include <llvm/ADT/STLExtras.h>

#include <set>

namespace motley::fluentc {
namespace {

class LoopWarner {
public:
  LoopWarner(const Tree& tree, const Callees& callees, DiagnosticEngine& diagnostics)
      : tree_(tree), callees_(callees), diagnostics_(diagnostics) {}

  ExplainedLoops run() {
    for (const Function& function : tree_.functions) checkLoops(function.body);
    for (const Inclusion& inclusion : tree_.inclusions) checkLoops(inclusion.body);
    for (const Statement& statement : tree_.statements) checkLoops(statement.body);
    return std::move(explained_);
  }

private:
  /// A file is in the tree once for each function that runs it, but gets each warning once.
  bool isFirstAt(SourceLoc loc) { return warned_.insert(loc).second; }

  /// Whether a value can differ from one round of a loop to the next.
  bool varies(ExprId value, const NameSet& changing) const {
    bool result = false;
    forEachExpression(tree_, value, [&](const Expr& part) {
      result |= (part.name && changing.contains(part.name)) ||
                (part.callee && !callees_[part.callee].isSelfContained);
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
          isClear &= callees_[part.callee].isSelfContained;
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
      if (!isUpdate(next) || !mentions(loop.value, next.name) || !isStuck(loop, loop.body, {}))
        continue;
      explained_.insert(block[at]);
      if (isFirstAt(next.range.begin))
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
  const Callees& callees_;
  DiagnosticEngine& diagnostics_;
  std::set<SourceLoc> warned_;
  ExplainedLoops explained_;
};

} // namespace

ExplainedLoops warnOfEndlessLoops(const Tree& tree, const Callees& callees,
                                  DiagnosticEngine& diagnostics) {
  return LoopWarner(tree, callees, diagnostics).run();
}

} // namespace motley::fluentc
