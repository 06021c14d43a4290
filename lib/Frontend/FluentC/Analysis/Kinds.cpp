// The typing of operators, which inference and lowering share.
#include "Kinds.h"

namespace motley::fluentc {
namespace {

Kinds resultOfPair(Step step, Kind left, Kind right) {
  if (isComparison(step.op)) {
    bool isValid = left == right && (step.op == Operator::Equal || left != Kind::Condition);
    return isValid ? Kinds(Kind::Condition) : Kinds();
  }
  if (left == Kind::Number && right == Kind::Number) return Kind::Number;
  if (left == Kind::StringAndRun) left = Kind::String;
  if (left == Kind::String && right == Kind::Number)
    return step.sumGoesOn ? Kind::StringAndRun : Kind::String;
  bool isValid = step.op == Operator::Add ? left == Kind::String || right == Kind::String
                                          : left == Kind::Number && right == Kind::String;
  return isValid ? Kinds(Kind::String) : Kinds();
}

} // namespace

llvm::SmallVector<Kind, 4> Kinds::members() const {
  llvm::SmallVector<Kind, 4> members;
  for (Kinds rest = *this; !rest.isEmpty(); rest = rest.without(rest.first()))
    members.push_back(rest.first());
  return members;
}

std::string_view nameOf(Kind kind) {
  if (kind == Kind::Number) return "number";
  return kind == Kind::Condition ? "condition" : "string";
}

Step stepOf(const Expr& chain, size_t position) {
  Operator op = chain.operands[position].op;
  return {op, op <= Operator::Subtract && position + 1 < chain.operands.size()};
}

Kinds resultOf(Step step, Kinds left, Kinds right) {
  Kinds result;
  for (Kind first : left.members())
    for (Kind second : right.members()) result.add(resultOfPair(step, first, second));
  return result;
}

Kind resultOf(Native native) {
  return native == Native::AskNumber || native == Native::Length ? Kind::Number : Kind::String;
}

} // namespace motley::fluentc
