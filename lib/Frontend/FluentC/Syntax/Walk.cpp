// The walks, by worklist.
#include "Walk.h"

namespace motley::fluentc {

void forEachExpression(const Tree& tree, ExprId root, ExprVisitor visit) {
  if (!root) return;
  llvm::SmallVector<ExprId> waiting{root};
  while (!waiting.empty()) {
    const Expr& expression = tree.expressions[waiting.pop_back_val()];
    visit(expression);
    for (const Operand& operand : expression.operands) waiting.push_back(operand.value);
  }
}

void forEachPart(const Tree& tree, const Function& function, StatementVisitor visitStatement,
                 ExprVisitor visitExpression) {
  llvm::SmallVector<const Block*> waiting{&function.body};
  llvm::SmallDenseSet<uint32_t> inclusions;
  while (!waiting.empty()) {
    for (StatementId id : *waiting.pop_back_val()) {
      const Statement& statement = tree.statements[id];
      visitStatement(statement);
      forEachExpression(tree, statement.value, visitExpression);
      if (!statement.body.empty()) waiting.push_back(&statement.body);
      if (statement.inclusion && inclusions.insert(statement.inclusion.index).second)
        waiting.push_back(&tree.inclusions[statement.inclusion].body);
    }
  }
  forEachExpression(tree, function.result, visitExpression);
}

} // namespace motley::fluentc
