// Errors, and values in each of their forms.
#include "Emitter.h"

#include "Diagnostics.h"
#include "ListFunctions.h"
#include "runtime/expressive/Either.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/Support/ErrorHandling.h>

namespace motley::expressive {

using ir::Predicate;
using ir::Runtime;
using ir::ValueId;

static std::string worded(std::string_view message, const Dialect& dialect) {
  return formatArguments(message, fmt::make_format_args(dialect.integerName, dialect.realName));
}

ir::Type irTypeOf(Type type) {
  switch (type.base) {
  case Base::Boolean: return {ir::Scalar::Bool, type.depth};
  case Base::Char: return {ir::Scalar::I32, type.depth};
  case Base::Number:
  case Base::Either: return {ir::Scalar::I64, type.depth};
  case Base::Float: return {ir::Scalar::F32, type.depth};
  case Base::Nothing: break;
  }
  llvm_unreachable("only values are lowered");
}

// Errors

void Emitter::require(ValueId condition, std::string_view message) {
  if (!isCaught()) return builder_.check(condition, worded(message, dialect_));
  bool isFirst = !handler_.rareWay;
  if (isFirst) handler_.rareWay = builder_.addBlock("failed", ir::Frequency::Rare);
  ir::BlockId next = builder_.addBlock("checked");
  builder_.branch(condition, next, handler_.rareWay);
  if (isFirst) {
    builder_.moveTo(handler_.rareWay);
    builder_.jump(handler_.block);
  }
  builder_.moveTo(next);
}

void Emitter::checkPosition(const Operand& list, ValueId position) {
  if (!isCaught()) {
    builder_.call(Runtime::list_check_position,
                  {load(list), position, builder_.text(diag::OutsideList)});
    return;
  }
  ValueId isBeforeEnd = builder_.compare(Predicate::Lt, position, length(list));
  ValueId isAfterStart = builder_.compare(Predicate::Ge, position, builder_.i64(0));
  require(builder_.binary(ir::Opcode::And, isAfterStart, isBeforeEnd), {});
}

void Emitter::checkPath(Operand& place) {
  if (!isCaught() && !place.isChecked()) load(place);
  for (; place.checked < place.path.size(); ++place.checked)
    if (isCaught()) checkPosition(place.upTo(place.checked), place.path[place.checked]);
}

// Values

ValueId Emitter::load(const Operand& operand) {
  if (operand.value) return operand.value;
  if (operand.literal) return loadLiteral(*operand.literal, operand.type);
  if (Operand place = operand; isCaught()) checkPath(place);
  ValueId value = builder_.load(operand.root);
  for (ValueId position : operand.path) value = builder_.get(value, position, diag::OutsideList);
  return value;
}

ValueId Emitter::loadLiteral(const Literal& literal, Type type) {
  if (type == String) return builder_.chars(std::get<std::string>(literal.value));
  if (type == Float) return builder_.f32(literal.real());
  return builder_.constant(irTypeOf(type), std::get<int64_t>(literal.value));
}

ValueId Emitter::loadAs(const Operand& operand, Type type) {
  if (operand.literal && type == Float) return loadLiteral(*operand.literal, type);
  ValueId value = load(operand);
  if (operand.type == type) return value;
  if (type.isList()) return helpers_.widen(*this, {operand.type, value}, type);
  if (operand.type == Either) return builder_.call(Runtime::expressive_real_of_either, value);
  if (type == Float) return builder_.convert(value, ir::F32);
  if (operand.type == Float) return builder_.call(Runtime::expressive_either_of_real, value);
  require(isInteger(value), diag::Overflow);
  return value;
}

ValueId Emitter::isInteger(ValueId either) {
  return builder_.compare(Predicate::Ge, either, builder_.i64(rt::either::LeastInteger));
}

ValueId Emitter::loadInteger(const Operand& number) {
  if (number.type == Number) return load(number);
  ValueId either = loadAs(number, Either);
  if (isCaught()) {
    require(isInteger(either), {});
    return either;
  }
  auto fail = [&] {
    ValueId start = builder_.text(worded(diag::IntegerNeeded, dialect_));
    ValueId real = builder_.format(Runtime::expressive_format_either, either);
    builder_.fail(builder_.concat(ir::Text, {start, real}));
  };
  builder_.ifThen(builder_.logicalNot(isInteger(either)), fail, ir::Frequency::Rare);
  return either;
}

Operand Emitter::hold(const Operand& operand, std::string name) {
  ir::LocalId local = builder_.addLocal(std::move(name), irTypeOf(operand.type));
  builder_.store(local, load(operand));
  return Operand::in(local, operand.type);
}

Operand Emitter::byKind(llvm::ArrayRef<Operand> numbers, Type mixed, OnNumbers onIntegers,
                        OnNumbers onReals) {
  llvm::SmallVector<Operand, 2> known;
  for (const Operand& number : numbers) known.push_back(number.literal ? number : loaded(number));
  auto call = [&](OnNumbers action, bool asReals) {
    ir::Builder::Values values;
    for (const Operand& number : known)
      values.push_back(asReals ? loadAs(number, Float) : load(number));
    return action(values);
  };
  if (llvm::any_of(known, [](const Operand& each) { return each.type == Float; }))
    return call(onReals, true);

  ValueId areIntegers;
  for (const Operand& number : known) {
    if (number.type != Either) continue;
    ValueId is = isInteger(number.value);
    areIntegers = areIntegers ? builder_.binary(ir::Opcode::And, areIntegers, is) : is;
  }
  if (!areIntegers) return call(onIntegers, false);
  ir::LocalId outcome = builder_.addLocal("outcome", irTypeOf(mixed));
  builder_.ifElse(
      areIntegers, [&] { builder_.store(outcome, loadAs(call(onIntegers, false), mixed)); },
      [&] { builder_.store(outcome, loadAs(call(onReals, true), mixed)); });
  return {mixed, builder_.load(outcome)};
}

ValueId Emitter::compare(Predicate predicate, const Operand& left, const Operand& right) {
  auto test = [&](llvm::ArrayRef<ValueId> sides) {
    return Operand{Boolean, builder_.compare(predicate, sides[0], sides[1])};
  };
  return byKind({left, right}, Boolean, test, test).value;
}

} // namespace motley::expressive
