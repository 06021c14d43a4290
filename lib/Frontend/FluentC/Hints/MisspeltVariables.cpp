// Comparing all pairs of names would be quadratic, so a name that nothing reads is compared only
// with those in its own value, and with a global that differs from it in case.
#include "Warnings.h"

#include "Diagnostics.h"
#include "motley/Support/Characters.h"
#include "motley/Support/Spelling.h"

#include <llvm/ADT/StringMap.h>

namespace motley::fluentc {

void warnOfNearDuplicates(const Tree& tree, DiagnosticEngine& diagnostics) {
  auto inLowerCase = [&](NameId name) { return llvm::StringRef(tree.spelling(name)).lower(); };
  llvm::DenseSet<NameId> excused;
  llvm::StringMap<NameId> readGlobals;
  for (const Expr& part : tree.expressions)
    if (part.name && excused.insert(part.name).second && tree.isGlobal(part.name))
      readGlobals.try_emplace(inLowerCase(part.name), part.name);

  for (const Statement& statement : tree.statements) {
    if (statement.kind != Statement::Kind::Assign || excused.contains(statement.name)) continue;
    const std::string& written = tree.spelling(statement.name);
    auto compareWith = [&](NameId meant) {
      if (!meant || !isSlipFor(written, tree.spelling(meant)) ||
          !excused.insert(statement.name).second)
        return;
      diagnostics.report(statement.range, diag::NearDuplicate, abbreviate(written),
                         suggestion(tree.spelling(meant)));
      diagnostics.offer(statement.nameRange, tree.spelling(meant));
    };
    compareWith(readGlobals.lookup(inLowerCase(statement.name)));
    forEachExpression(tree, statement.value, [&](const Expr& part) { compareWith(part.name); });
  }
}

} // namespace motley::fluentc
