#include "CalleeSummary.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::fluentc {
namespace {

/// A chain that has more than `+`, and so is not there to join strings.
bool isArithmetic(const Expr& value) {
  return value.kind == Expr::Kind::Chain && llvm::any_of(value.operands, [](const Operand& each) {
           return each.op != Operator::Add && !isComparison(each.op);
         });
}

CalleeSummary summaryOf(const Tree& tree, FunctionId id) {
  auto expr = [&](ExprId value) -> const Expr& { return tree.expressions[value]; };
  const Function& function = tree.functions[id];
  CalleeSummary summary;
  if (!function.isDeclaredHere()) {
    summary.isSelfContained = function.isNative() && function.native != Native::AskString &&
                              function.native != Native::AskNumber;
    return summary;
  }
  NameSet parameters(function.parameters.begin(), function.parameters.end());
  auto noteName = [&](NameId name) {
    if (name && tree.isGlobal(name) && !parameters.contains(name)) summary.isSelfContained = false;
  };
  auto noteCondition = [&](ExprId condition) {
    if (expr(condition).name) summary.conditions.insert(expr(condition).name);
  };
  auto noteCount = [&](const Expr& side, const Expr& other) {
    if (side.name && other.kind == Expr::Kind::Number) summary.counts.insert(side.name);
  };
  forEachPart(
      tree, function,
      [&](const Statement& statement) {
        noteName(statement.name);
        if (!statement.body.empty()) noteCondition(statement.value);
      },
      [&](const Expr& part) {
        noteName(part.name);
        if (part.kind == Expr::Kind::Not) noteCondition(part.operands[0].value);
        if (isArithmetic(part))
          for (const Operand& operand : part.operands)
            if (NameId name = expr(operand.value).name) summary.numbers.insert(name);
        if (part.kind == Expr::Kind::Chain && isComparison(part.operands[1].op)) {
          noteCount(expr(part.operands[0].value), expr(part.operands[1].value));
          noteCount(expr(part.operands[1].value), expr(part.operands[0].value));
        }
        if (part.callee && part.callee != id) summary.isSelfContained = false;
      });
  return summary;
}

} // namespace

Callees summariseCallees(const Tree& tree) {
  Callees callees;
  for (FunctionId id : tree.functions.ids()) callees.add(summaryOf(tree, id));
  return callees;
}

} // namespace motley::fluentc
