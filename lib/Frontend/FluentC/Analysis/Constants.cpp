#include "Constants.h"

namespace motley::fluentc {

std::optional<ir::Fixed> constantOf(const Tree& tree, const Expr& expression) {
  bool isNegated = expression.kind == Expr::Kind::Negate;
  const Expr& literal = isNegated ? tree.expressions[expression.operands[0].value] : expression;
  if (literal.kind != Expr::Kind::Number) return std::nullopt;
  auto [whole, fraction] = llvm::StringRef(literal.text).split('.');
  int64_t coefficient = 0;
  if (fraction.size() > ir::MaxDecimalScale ||
      llvm::StringRef(whole.str() + fraction.str()).getAsInteger(10, coefficient))
    return std::nullopt;
  return ir::Fixed{isNegated ? -coefficient : coefficient, static_cast<uint8_t>(fraction.size())};
}

NamedConstants findNamedConstants(const Tree& tree) {
  NamedConstants constants;
  llvm::DenseSet<NameId> varying;
  auto noteAssignment = [&](const Statement& statement) {
    if (statement.kind != Statement::Kind::Assign) return;
    std::optional<ir::Fixed> value = constantOf(tree, tree.expressions[statement.value]);
    if (!value || constants.try_emplace(statement.name, *value).first->second != *value)
      varying.insert(statement.name);
  };
  for (const Function& function : tree.functions) {
    if (!function.isNative())
      varying.insert(function.parameters.begin(), function.parameters.end());
    forEachPart(tree, function, noteAssignment, [](const Expr&) {});
  }
  for (NameId name : varying) constants.erase(name);
  return constants;
}

} // namespace motley::fluentc
