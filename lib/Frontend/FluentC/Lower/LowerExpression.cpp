// Expressions and calls.
#include "FunctionLowering.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::fluentc {

Value FunctionLowering::lower(ExprId id) {
  const Expr& expression = tree_.expressions[id];
  builder_.setLoc(expression.loc);
  if (std::optional<ir::Fixed> constant = constantOf(tree_, expression))
    return Value::of(Kind::Number, builder_.constant(ir::Decimal, *constant));
  switch (expression.kind) {
  case Expr::Kind::Number:
    return Value::of(Kind::Number, builder_.call(ir::Runtime::decimal_from_digits,
                                                 builder_.text(expression.text)));
  case Expr::Kind::String: {
    std::string text(expression.text);
    std::replace(text.begin(), text.end(), '\n', ' ');
    return Value::of(Kind::String, builder_.chars(text));
  }
  case Expr::Kind::Variable: return lowerRead(expression.name, facts_.reads[id]);
  case Expr::Kind::Call: return lowerCall(expression);
  case Expr::Kind::Negate: return lowerNegation(expression);
  case Expr::Kind::Not: {
    Value operand = lower(expression.operands[0].value);
    builder_.setLoc(expression.loc);
    ir::ValueId holds = operations_.require(operand, Kind::Condition, "'not'");
    return Value::of(Kind::Condition, builder_.logicalNot(holds));
  }
  case Expr::Kind::Chain: break;
  }
  return continueChain(lower(expression.operands[0].value), expression);
}

ir::ValueId FunctionLowering::lowerCondition(ExprId id, std::string_view purpose) {
  Value value = lower(id);
  builder_.setLoc(tree_.expressions[id].range.begin);
  return operations_.require(value, Kind::Condition, purpose);
}

Value FunctionLowering::lowerRead(NameId name, Access access) {
  Value value = variables_.read(name, access);
  auto constant = facts_.constants.find(name);
  if (constant != facts_.constants.end() && value.kinds == Kind::Number)
    value[Part::Number] = builder_.constant(ir::Decimal, constant->second);
  return value;
}

Value FunctionLowering::lowerNegation(const Expr& negation) {
  Value value = lower(negation.operands[0].value);
  builder_.setLoc(negation.loc);
  ir::ValueId number = operations_.require(value, Kind::Number, "a minus sign");
  return Value::of(Kind::Number,
                   builder_.binary(ir::Opcode::Sub, builder_.zero(ir::Decimal), number));
}

Value FunctionLowering::continueChain(Value first, const Expr& chain) {
  for (size_t next = 1; next < chain.operands.size(); ++next) {
    Value operand = lower(chain.operands[next].value);
    builder_.setLoc(chain.operands[next].loc);
    first = operations_.apply(stepOf(chain, next), first, operand);
  }
  return first;
}

Value FunctionLowering::lowerCall(const Expr& call) {
  llvm::SmallVector<Value, 0> arguments(call.operands.size());
  for (const Operand& argument : call.operands)
    arguments[argument.parameter] = lower(argument.value);
  builder_.setLoc(call.loc);
  const Function& callee = tree_.functions[call.callee];
  if (callee.isNative()) return operations_.callNative(callee.native, arguments);

  const FunctionFacts& facts = facts_.functions[call.callee];
  ir::Builder::Values parts;
  for (auto [argument, kinds] : llvm::zip(arguments, facts.parameters))
    parts.append(takeApart(builder_, argument, kinds));
  return Value::assemble(facts.result, builder_.call(shared_.functions[call.callee], parts));
}

} // namespace motley::fluentc
