// A name has one type in the whole file and there are no scopes, so two flat passes over the
// statements do it all: one for the declarations and one for the uses.
#include "Checker.h"

#include "Diagnostics.h"
#include "Syntax/Lexer.h"
#include "motley/Support/Characters.h"
#include "motley/Support/LookalikeNames.h"
#include "motley/Support/Spelling.h"

#include <llvm/ADT/SmallVector.h>

namespace motley::colonc {
namespace {

using Kind = Statement::Kind;

/// The type of a result, or Unknown if the operator does not take these.
Type resultOf(Operator meaning, Type left, Type right) {
  using enum Operator;
  bool areNumbers = isNumber(left) && isNumber(right);
  auto onlyIf = [](bool fits, Type type) { return fits ? type : Type::Unknown; };
  switch (meaning) {
  case Plus:
    if (left == Type::String || (isNumber(left) && right == Type::String)) return Type::String;
    [[fallthrough]];
  case Minus:
  case Times: return onlyIf(areNumbers, left == right ? left : Type::Float);
  case Divide: return onlyIf(areNumbers, Type::Float);
  case Equal:
  case NotEqual: return onlyIf(areNumbers || left == right, Type::Bool);
  case And:
  case Or: return onlyIf(left == Type::Bool && right == Type::Bool, Type::Bool);
  default: return onlyIf(areNumbers, Type::Bool);
  }
}

std::string_view adviceOn(Operator meaning) {
  using enum Operator;
  switch (meaning) {
  case Plus: return "it adds numbers, or joins text that starts with a string: \"\" + ...";
  case Equal:
  case NotEqual: return "it compares two numbers, two strings or two bools";
  case And:
  case Or: return "it needs two bools";
  default: return "it needs two numbers";
  }
}

std::string adviceOnStoring(const Expression& value, Type target) {
  if (target == Type::String) return "to make text of it, start with \"\" +";
  if (target == Type::Float && value.type() == Type::Int) {
    const auto* literal = std::get_if<int32_t>(&value.terms.back().value);
    return literal ? format("write {}.0", *literal) : "multiply it by 1.0";
  }
  if (target == Type::Int && value.type() == Type::Float) {
    const auto* last = std::get_if<Operator>(&value.terms.back().value);
    return last && *last == Operator::Divide ? "'/' always gives a float"
                                             : "nothing turns a float into an int";
  }
  return format("declare it as {}", describe(value.type()));
}

class Checker {
public:
  Checker(Tree& tree, const SourceFile& file, DiagnosticEngine& diagnostics)
      : tree_(tree), file_(file), diagnostics_(diagnostics), isReported_(tree.names.size()) {}

  void run() {
    for (StatementId id : tree_.statements.ids())
      if (tree_.statements[id].isDeclaration()) declare(id);
    for (Statement& statement : tree_.statements)
      if (!diagnostics_.isFull()) check(statement);
  }

private:
  std::string shown(NameId name) const { return abbreviate(tree_.names[name].spelling); }

  void declare(StatementId id) {
    const Statement& statement = tree_.statements[id];
    Name& name = tree_.names[statement.name];
    name.declarations.push_back(id);
    const Statement& first = tree_.statements[name.declarations.front()];
    if (name.declarations.size() == 1) name.type = statement.declared;
    if (name.type == statement.declared || name.type == Type::Unknown) return;
    diagnostics_.report(statement.nameRange, diag::TwoTypes, shown(statement.name),
                        describe(statement.declared), describe(name.type));
    diagnostics_.report(first.nameRange, diag::FirstDeclaration);
    name.type = Type::Unknown;
  }

  void check(Statement& statement) {
    Type value = statement.expression.terms.empty() ? Type::Unknown : infer(statement.expression);
    if (statement.kind == Kind::If || statement.kind == Kind::While) {
      if (value != Type::Bool && value != Type::Unknown)
        diagnostics_.report(statement.expression.range, diag::ConditionType, describe(value));
    } else if (statement.kind == Kind::Call) {
      Type callee = typeOfName(statement.name, statement.nameRange);
      if (callee != Type::Function && callee != Type::Unknown)
        diagnostics_.report(statement.nameRange, diag::CallOfVariable, shown(statement.name),
                            describe(callee));
    } else if (statement.name && !statement.isDeclaration()) {
      checkStore(statement, value);
    } else if (statement.kind == Kind::Evaluate) {
      offerCall(statement.expression);
    }
  }

  /// A function's name has just been reported if it is all of a statement.
  void offerCall(const Expression& value) {
    const auto* name = std::get_if<NameId>(&value.terms.back().value);
    if (name != nullptr && tree_.names[*name].type == Type::Function)
      diagnostics_.offer(value.range, format("call({})", tree_.names[*name].spelling));
  }

  void checkStore(const Statement& statement, Type value) {
    Type target = typeOfVariable(statement.name, statement.nameRange);
    if (target == Type::Unknown) return;
    if (statement.kind == Kind::Rnd && target != Type::Float && target != Type::String)
      diagnostics_.report(statement.nameRange, diag::RndTarget, shown(statement.name),
                          describe(target));
    if (value == Type::Unknown || value == target) return;
    diagnostics_.report(statement.range, diag::AssignedType, describe(value), shown(statement.name),
                        describe(target), adviceOnStoring(statement.expression, target));
    const Term& last = statement.expression.terms.back();
    if (target == Type::Float && std::holds_alternative<int32_t>(last.value))
      diagnostics_.offer({last.range.end, last.range.end}, ".0");
  }

  Type infer(Expression& expression) {
    llvm::SmallVector<Type> stack;
    for (Term& term : expression.terms) {
      const auto* meaning = std::get_if<Operator>(&term.value);
      if (!meaning) {
        term.type = typeOfOperand(term);
      } else if (Type right = stack.pop_back_val(); *meaning == Operator::Not) {
        term.type = typeOfNot(term, right);
      } else {
        term.type = typeOfBinary(term, stack.pop_back_val(), right);
      }
      stack.push_back(term.type);
    }
    return expression.type();
  }

  Type typeOfOperand(const Term& term) {
    if (const auto* name = std::get_if<NameId>(&term.value))
      return typeOfVariable(*name, term.range);
    if (std::holds_alternative<int32_t>(term.value)) return Type::Int;
    if (std::holds_alternative<float>(term.value)) return Type::Float;
    return std::holds_alternative<bool>(term.value) ? Type::Bool : Type::String;
  }

  Type typeOfNot(const Term& term, Type operand) {
    if (operand == Type::Bool || operand == Type::Unknown) return operand;
    diagnostics_.report(term.range, diag::NotOfNonBool, describe(operand));
    return Type::Unknown;
  }

  Type typeOfBinary(const Term& term, Type left, Type right) {
    if (left == Type::Unknown || right == Type::Unknown) return Type::Unknown;
    Operator meaning = std::get<Operator>(term.value);
    Type result = resultOf(meaning, left, right);
    if (result == Type::Unknown)
      diagnostics_.report(term.range, diag::OperandTypes, symbolOf(meaning), describe(left),
                          describe(right), adviceOn(meaning));
    return result;
  }

  Type typeOfVariable(NameId name, SourceRange range) {
    Type type = typeOfName(name, range);
    if (type != Type::Function) return type;
    diagnostics_.report(range, diag::FunctionAsVariable, suggestion(tree_.names[name].spelling));
    return Type::Unknown;
  }

  Type typeOfName(NameId name, SourceRange range) {
    if (tree_.names[name].declarations.empty() && !isReported_[name] && !diagnostics_.isFull())
      reportUnknown(name, range);
    return tree_.names[name].type;
  }

  void reportUnknown(NameId name, SourceRange range) {
    isReported_[name] = true;
    if (std::optional<size_t> lookalike = findLookalike(file_, range))
      return reportBadCharacter(diagnostics_, file_, *lookalike);
    if (tree_.names[name].spelling == "return") return diagnostics_.report(range, diag::NoReturn);
    if (isForeignJump(tree_.names[name].spelling))
      return diagnostics_.report(range, diag::NoJump, shown(name));
    std::vector<std::string_view> known{"true", "false"};
    for (const Name& other : tree_.names)
      if (!other.declarations.empty()) known.push_back(other.spelling);
    std::optional<std::string_view> near = nearestSpelling(tree_.names[name].spelling, known);
    if (!near) return diagnostics_.report(range, diag::UnknownName, shown(name));
    diagnostics_.report(range, diag::MisspeltName, shown(name), suggestion(*near));
    if (rivalSpellings(tree_.names[name].spelling, *near, known).empty())
      diagnostics_.offer(range, *near);
    noteHiddenDifference(diagnostics_, range, tree_.names[name].spelling, *near);
  }

  Tree& tree_;
  const SourceFile& file_;
  DiagnosticEngine& diagnostics_;
  IdVector<NameId, bool> isReported_;
};

} // namespace

void checkTypes(Tree& tree, const SourceFile& file, DiagnosticEngine& diagnostics) {
  Checker(tree, file, diagnostics).run();
}

} // namespace motley::colonc
