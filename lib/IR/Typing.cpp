// The typing rules of Opcodes.def, for the verifier.
#include "Typing.h"

#include "motley/Support/Format.h"

#include <llvm/ADT/ArrayRef.h>
#include <llvm/ADT/StringExtras.h>

namespace motley::ir {
namespace {

using Types = llvm::ArrayRef<Type>;
using TypeList = llvm::SmallVector<Type, 4>;
/// What an instruction should have been; nothing if it is right.
using Expected = std::optional<std::string>;

bool isNumber(Type type) { return type.isInteger() || type.isFloat() || type == Decimal; }

bool hasEquality(Type type) {
  if (!type.isList()) return true;
  Type element = type.element();
  return element == Bool || element.is(Scalar::Byte) || element.isInteger();
}

bool allowsScale(Type type, Scale scale) {
  return type.isWide() && scale.digits <= (type == Decimal ? MaxDecimalScale : 0);
}

std::string spellSignature(Types operands, Types results) {
  auto spell = [](Types types) {
    return llvm::join(llvm::map_range(types, [](Type type) { return nameOf(type); }), ", ");
  };
  return format("({}) -> ({})", spell(operands), spell(results));
}

Expected require(bool holds, std::string_view rule) {
  return holds ? std::nullopt : Expected(rule);
}

/// Most rules take T from the first operand or result, and then compare the whole signature.
class TypeChecker {
public:
  TypeChecker(const Module& module, const Function& function, const Instruction& instruction)
      : module_(module), function_(function), instruction_(instruction) {
    for (ValueId operand : instruction.operands) operands_.push_back(function.valueTypes[operand]);
    for (ValueId result : instruction.results) results_.push_back(function.valueTypes[result]);
    if (!operands_.empty()) first_ = operands_.front();
    if (!results_.empty()) result_ = results_.front();
  }

  std::string signature() const { return spellSignature(operands_, results_); }
  Expected check() const;

private:
  bool is(Types operands, Types results) const {
    return operands.equals(operands_) && results.equals(results_);
  }
  Expected exactly(Types operands, Types results) const {
    return is(operands, results) ? std::nullopt : Expected(spellSignature(operands, results));
  }
  Expected arithmetic(bool takesType, std::string_view rule) const {
    return require(takesType && is({first_, first_}, first_), rule);
  }
  Type variableType() const { return module_.typeOf(function_, instruction_.variable()); }

  Expected checkCompare() const;
  Expected checkSet() const;
  Expected checkConcat() const;
  Expected checkCall() const;
  Expected checkRuntimeCall() const;

  const Module& module_;
  const Function& function_;
  const Instruction& instruction_;
  TypeList operands_;
  TypeList results_;
  Type first_;
  Type result_;
};

Expected TypeChecker::check() const {
  switch (instruction_.opcode) {
  case Opcode::Const:
    return require(is({}, result_) && isConstantOf(module_, instruction_.attribute, result_),
                   "() -> (T), with a constant that is a T");
  case Opcode::Load:
  case Opcode::Take: return exactly({}, variableType());
  case Opcode::Store: return exactly(variableType(), {});

  case Opcode::Add:
  case Opcode::Sub:
    return arithmetic(isNumber(first_) || first_ == BigInt, "(T, T) -> (T), for a number");
  case Opcode::Mul: return arithmetic(isNumber(first_), "(T, T) -> (T), for a number but bigint");
  case Opcode::Div:
    return arithmetic(first_.isFloat() || first_ == Decimal,
                      "(T, T) -> (T), for a float or decimal");
  case Opcode::AddExact:
  case Opcode::SubExact:
  case Opcode::MulExact: return exactly({I64, I64}, {I64, Bool});

  case Opcode::And:
  case Opcode::Or: return exactly({Bool, Bool}, Bool);
  case Opcode::Not: return exactly(Bool, Bool);
  case Opcode::Compare: return checkCompare();
  case Opcode::Select:
    return require(!result_.isCounted() && is({Bool, result_, result_}, result_),
                   "(bool, T, T) -> (T), for a T that is not counted");

  case Opcode::Convert:
    if (first_ == F32) return require(is(F32, F64), "(f32) -> (f64)");
    return require(first_.isInteger() && (result_.isInteger() || result_.isFloat()) &&
                       first_ != result_ && is(first_, result_),
                   "(i32 or i64) -> (another integer or a float)");
  case Opcode::Widen:
    return require(allowsScale(result_, instruction_.get<Scale>()) && is(I64, result_),
                   "(i64) -> (f64, decimal or bigint), at a scale that the result can have");
  case Opcode::Narrow:
    return require(allowsScale(first_, instruction_.get<Scale>()) && is(first_, {I64, Bool}),
                   "(f64, decimal or bigint) -> (i64, bool), at a scale that the operand can have");

  case Opcode::Length: return require(first_.isList() && is(first_, I64), "(list) -> (i64)");
  case Opcode::Get:
    return require(first_.isList() && is({first_, I64}, first_.element()), "(list<E>, i64) -> (E)");
  case Opcode::Set:
  case Opcode::SetUnshared: return checkSet();
  case Opcode::Push:
    return require(first_.isList() && is({first_, first_.element()}, first_),
                   "(list<E>, E) -> (list<E>)");
  case Opcode::Concat: return checkConcat();
  case Opcode::Write: return require(is(Text, {}) || is(Chars, {}), "(text or list<i32>) -> ()");
  case Opcode::IsUnshared: return require(first_.isList() && is(first_, Bool), "(list) -> (bool)");
  case Opcode::Clear:
    return require(first_.isList() && is(first_, first_), "(list<E>) -> (list<E>)");
  case Opcode::Retain:
  case Opcode::Release:
    return require(first_.isCounted() && is(first_, {}), "(T) -> (), for a counted T");

  case Opcode::Call: return checkCall();
  case Opcode::Format:
  case Opcode::CallRuntime: return checkRuntimeCall();
  case Opcode::Probe: return require(results_.empty(), "(values...) -> ()");

  case Opcode::Jump: return exactly({}, {});
  case Opcode::Check:
  case Opcode::Branch: return exactly(Bool, {});
  case Opcode::Switch: return require(is(I32, {}) || is(I64, {}), "(i32 or i64) -> ()");
  case Opcode::Return: return exactly(function_.resultTypes, {});
  case Opcode::Fail: return exactly(Text, {});
  }
  llvm_unreachable("every opcode has a rule");
}

Expected TypeChecker::checkCompare() const {
  auto predicate = instruction_.get<Predicate>();
  bool isEquality = predicate == Predicate::Eq || predicate == Predicate::Ne;
  return require((isEquality ? hasEquality(first_) : isNumber(first_)) &&
                     is({first_, first_}, Bool),
                 "(T, T) -> (bool), for a T that has this predicate");
}

Expected TypeChecker::checkSet() const {
  if (operands_.size() < 3 || operands_.size() - 2 > first_.depth)
    return "(list, element, i64...) -> (list), with at most one position for each level";
  auto positions = static_cast<uint32_t>(operands_.size() - 2);
  TypeList expected{first_, Type{first_.scalar, first_.depth - positions}};
  expected.append(positions, I64);
  return exactly(expected, first_);
}

Expected TypeChecker::checkConcat() const {
  auto joins = [&](Type piece) { return piece == result_ || (piece == Text && result_ == Chars); };
  return require(result_.isList() && results_.size() == 1 && !operands_.empty() &&
                     llvm::all_of(operands_, joins),
                 "(list<E>...) -> (list<E>)");
}

Expected TypeChecker::checkCall() const {
  const Function& callee = module_.functions[instruction_.callee()];
  TypeList parameters;
  for (LocalId id : IdRange<LocalId>{callee.parameterCount})
    parameters.push_back(callee.locals[id].type);
  return exactly(parameters, callee.resultTypes);
}

Expected TypeChecker::checkRuntimeCall() const {
  const RuntimeFunction& callee = describe(instruction_.get<Runtime>());
  TypeList parameters;
  TypeList lists;
  for (const RuntimeSlot& slot : callee.parameters) {
    if (slot.kind == RuntimeSlot::Kind::Value) parameters.push_back(slot.type);
    if (slot.kind != RuntimeSlot::Kind::List) continue;
    size_t position = parameters.size();
    if (position >= operands_.size() || !operands_[position].isList())
      return format("a list as operand {}", position + 1);
    parameters.push_back(operands_[position]);
    lists.push_back(operands_[position]);
  }
  if (callee.isFormatter()) return exactly(parameters, Text);

  TypeList results;
  for (const RuntimeSlot& slot : callee.results)
    results.push_back(slot.kind == RuntimeSlot::Kind::List ? lists.front() : slot.type);
  return exactly(parameters, results);
}

} // namespace

bool isConstantOf(const Module& module, const Attribute& constant, Type type) {
  if (type == Text || type == Chars) {
    const auto* text = std::get_if<StringId>(&constant);
    return text && module.hasString(*text);
  }
  if (type.isList()) return std::holds_alternative<std::monostate>(constant);
  if (type.isFloat()) return std::holds_alternative<double>(constant);
  if (type == Decimal) {
    const auto* fixed = std::get_if<Fixed>(&constant);
    return fixed && fixed->scale <= MaxDecimalScale;
  }
  const auto* integer = std::get_if<int64_t>(&constant);
  if (!integer) return false;
  if (type == Bool) return *integer == 0 || *integer == 1;
  return type != I32 || std::in_range<int32_t>(*integer);
}

std::optional<std::string> typeFault(const Module& module, const Function& function,
                                     const Instruction& instruction) {
  TypeChecker checker(module, function, instruction);
  Expected expected = checker.check();
  if (!expected) return std::nullopt;
  return format("is {}, but needs {}", checker.signature(), *expected);
}

} // namespace motley::ir
