// What each phrase of the prelude does, in IR.
#include "Phrases.h"

#include "Diagnostics.h"
#include "Values.h"

namespace motley::expressive {
namespace {

using ir::Builder;
using ir::Opcode;
using ir::Predicate;
using ir::Runtime;
using ir::ValueId;

/// Floats follow IEEE 754, and numbers must not overflow.
ValueId calculate(Builder& builder, Opcode opcode, ValueId left, ValueId right) {
  if (builder.typeOf(left).isFloat()) return builder.binary(opcode, left, right);
  Opcode exact = Opcode::MulExact;
  if (opcode == Opcode::Add) exact = Opcode::AddExact;
  if (opcode == Opcode::Sub) exact = Opcode::SubExact;
  return builder.checked(exact, left, right, diag::Overflow);
}

Type firstTypeOf(const ValueLowering& lowering, const Reading& call) {
  return lowering.typeOf(call.arguments.front());
}

Type commonTypeOf(const ValueLowering& lowering, const Reading& call) {
  return wider(firstTypeOf(lowering, call), lowering.typeOf(call.arguments.back()));
}

/// The two arguments of a procedure that changes a place.
struct Change {
  Place place;
  ValueId operand;
};

/// Computes the place's positions and the other argument, in the order in which they are written.
Change lowerChange(ValueLowering& lowering, const Reading& call, Type (*operandType)(Type place)) {
  size_t placeIndex = lowering.phraseOf(call).gaps.front().kind == GapKind::Place ? 0 : 1;
  ReadingId place = call.arguments[placeIndex];
  Change change;
  if (placeIndex == 0) change.place = lowering.lowerPlace(place);
  change.operand =
      lowering.lowerAs(call.arguments[1 - placeIndex], operandType(lowering.typeOf(place)));
  if (placeIndex == 1) change.place = lowering.lowerPlace(place);
  lowering.locate(call);
  return change;
}

Type sameType(Type place) { return place; }

/// Only a Let can give a variable its first value.
void overwrite(ValueLowering& lowering, const Place& place, ValueId value) {
  lowering.checkHasValue(place.variable);
  lowering.write(place, value);
}

/// What `print` writes: a string if `form` is ir::Chars, and perhaps text if it is ir::Text.
ValueId show(Builder& builder, ValueId value, Type type, ir::Type form) {
  auto showAs = [&](Runtime formatter, Runtime listWriter) {
    return type.isList() ? builder.call(listWriter, {value, builder.i64(type.depth)})
                         : builder.format(formatter, value, form);
  };
  if (type.base == Base::Boolean)
    return showAs(Runtime::io_format_bool, Runtime::expressive_show_booleans);
  if (type.base == Base::Number)
    return showAs(Runtime::io_format_integer, Runtime::expressive_show_numbers);
  if (type.base == Base::Float)
    return showAs(Runtime::expressive_format_float, Runtime::expressive_show_floats);
  if (type == String) return value;
  if (type.isList())
    return builder.call(Runtime::expressive_show_strings, {value, builder.i64(type.depth - 1)});
  return builder.format(Runtime::io_format_character, value, form);
}

void print(ValueLowering& lowering, const Reading& call, std::string_view ending) {
  Builder& builder = lowering.builder();
  std::string fixed;
  for (ReadingId argument : call.arguments) {
    Type type = lowering.typeOf(argument);
    if (const Literal* literal = lowering.tree().literalOf(argument); literal && type == String)
      fixed = std::get<std::string>(literal->value);
    else
      builder.write(show(builder, lowering.lower(argument), type, ir::Text));
  }
  fixed += ending;
  if (!fixed.empty()) builder.write(builder.text(fixed));
}

} // namespace

// Operators

ValueId lowerLogic(ValueLowering& lowering, const Reading& call) {
  Builder& builder = lowering.builder();
  bool isOr = lowering.operationOf<Opcode>(call) == Opcode::Or;
  ir::LocalId outcome = builder.addLocal(isOr ? "either" : "both", ir::Bool);
  ValueId left = lowering.lower(call.arguments.front());
  builder.store(outcome, left);
  builder.ifThen(isOr ? builder.logicalNot(left) : left,
                 [&] { builder.store(outcome, lowering.lower(call.arguments.back())); });
  return builder.load(outcome);
}

ValueId lowerNot(ValueLowering& lowering, const Reading& call) {
  return lowering.builder().logicalNot(lowering.lower(call.arguments.front()));
}

ValueId lowerOrder(ValueLowering& lowering, const Reading& call) {
  Builder& builder = lowering.builder();
  Type type = commonTypeOf(lowering, call);
  Builder::Values sides = lowering.lowerArguments(call, {type, type});
  if (type == String) sides = {builder.call(Runtime::expressive_order, sides), builder.i64(0)};
  return builder.compare(lowering.operationOf<Predicate>(call), sides[0], sides[1]);
}

ValueId lowerEquality(ValueLowering& lowering, const Reading& call) {
  Builder& builder = lowering.builder();
  Type type = commonTypeOf(lowering, call);
  Builder::Values sides = lowering.lowerArguments(call, {type, type});
  ValueId isEqual = lowering.helpers().equal(builder, sides[0], sides[1], type);
  return lowering.operationOf<Predicate>(call) == Predicate::Eq ? isEqual
                                                                : builder.logicalNot(isEqual);
}

ValueId lowerEmptiness(ValueLowering& lowering, const Reading& call) {
  Builder& builder = lowering.builder();
  ValueId length = lowerLength(lowering, call);
  return builder.compare(lowering.operationOf<Predicate>(call), length, builder.i64(0));
}

ValueId lowerContains(ValueLowering& lowering, const Reading& call) {
  Type list = firstTypeOf(lowering, call);
  Builder::Values values = lowering.lowerArguments(call, {list, list.element()});
  return lowering.helpers().contains(lowering.builder(), values[0], values[1], list);
}

ValueId lowerAppended(ValueLowering& lowering, const Reading& call) {
  Builder::Values lists = lowering.lowerArguments(call, {call.type, call.type});
  return lowering.builder().concat(irTypeOf(call.type), lists);
}

ValueId lowerWithItem(ValueLowering& lowering, const Reading& call) {
  Builder::Values values = lowering.lowerArguments(call, {call.type, call.type.element()});
  return lowering.builder().push(values[0], values[1]);
}

ValueId lowerArithmetic(ValueLowering& lowering, const Reading& call) {
  Builder::Values sides = lowering.lowerArguments(call, {call.type, call.type});
  return calculate(lowering.builder(), lowering.operationOf<Opcode>(call), sides[0], sides[1]);
}

ValueId lowerDivision(ValueLowering& lowering, const Reading& call) {
  Builder& builder = lowering.builder();
  auto division = lowering.operationOf<Runtime>(call);
  Builder::Values sides = lowering.lowerArguments(call);
  const Literal* divisor = lowering.tree().literalOf(call.arguments.back());
  if (divisor && std::get<int64_t>(divisor->value) > 0) return builder.call(division, sides);

  auto differs = [&](ValueId value, int64_t constant) {
    return builder.compare(Predicate::Ne, value, builder.i64(constant));
  };
  builder.check(differs(sides[1], 0), diag::DivisionByZero);
  if (division == Runtime::expressive_quotient) {
    ValueId isAboveLeast = differs(sides[0], INT64_MIN);
    builder.check(builder.binary(Opcode::Or, isAboveLeast, differs(sides[1], -1)), diag::Overflow);
  }
  return builder.call(division, sides);
}

ValueId lowerRounding(ValueLowering& lowering, const Reading& call) {
  ValueId value = lowering.lowerArguments(call).front();
  if (firstTypeOf(lowering, call) == Number) return value;
  // Floats this large are whole, so rounding cannot carry one across the bound. A NaN fails too.
  constexpr float Bound = 0x1p63F;
  Builder& builder = lowering.builder();
  builder.check(builder.compare(Predicate::Ge, value, builder.f32(-Bound)), diag::CannotRound);
  builder.check(builder.compare(Predicate::Lt, value, builder.f32(Bound)), diag::CannotRound);
  return builder.call(lowering.operationOf<Runtime>(call), value);
}

ValueId lowerAsString(ValueLowering& lowering, const Reading& call) {
  ValueId value = lowering.lowerArguments(call).front();
  return show(lowering.builder(), value, firstTypeOf(lowering, call), ir::Chars);
}

ValueId lowerSquareRoot(ValueLowering& lowering, const Reading& call) {
  return lowering.builder().call(Runtime::expressive_square_root,
                                 lowering.lowerArguments(call, Float));
}

ValueId lowerAbsoluteValue(ValueLowering& lowering, const Reading& call) {
  Builder& builder = lowering.builder();
  ValueId value = lowering.lowerArguments(call).front();
  if (call.type == Float) return builder.call(Runtime::expressive_magnitude, value);
  ValueId zero = builder.i64(0);
  ValueId negated = calculate(builder, Opcode::Sub, zero, value);
  return builder.select(builder.compare(Predicate::Lt, value, zero), negated, value);
}

ValueId lowerLength(ValueLowering& lowering, const Reading& call) {
  return lowering.builder().length(lowering.lower(call.arguments.front()));
}

ValueId lowerRange(ValueLowering& lowering, const Reading& call) {
  return lowering.builder().call(Runtime::expressive_range, lowering.lowerArguments(call));
}

ValueId lowerElement(ValueLowering& lowering, const Reading& call) {
  Builder::Values values = lowering.lowerArguments(call);
  return lowering.builder().get(values[0], values[1], diag::OutsideList);
}

ValueId lowerInput(ValueLowering& lowering, const Reading& call) {
  return lowering.builder().call(lowering.operationOf<Runtime>(call));
}

// Procedures

ValueId lowerPrint(ValueLowering& lowering, const Reading& call) {
  print(lowering, call, "");
  return {};
}

ValueId lowerPrintLine(ValueLowering& lowering, const Reading& call) {
  print(lowering, call, "\n");
  return {};
}

ValueId lowerUpdate(ValueLowering& lowering, const Reading& call) {
  Change change = lowerChange(lowering, call, sameType);
  lowering.update(change.place, [&](ValueId old) {
    return calculate(lowering.builder(), lowering.operationOf<Opcode>(call), old, change.operand);
  });
  return {};
}

ValueId lowerSet(ValueLowering& lowering, const Reading& call) {
  Change change = lowerChange(lowering, call, sameType);
  overwrite(lowering, change.place, change.operand);
  return {};
}

ValueId lowerSwap(ValueLowering& lowering, const Reading& call) {
  Place one = lowering.lowerPlace(call.arguments.front());
  Place other = lowering.lowerPlace(call.arguments.back());
  lowering.locate(call);
  ValueId first = lowering.read(one);
  ValueId second = lowering.read(other);
  lowering.write(one, second);
  lowering.write(other, first);
  return {};
}

ValueId lowerRead(ValueLowering& lowering, const Reading& call) {
  ValueId value = lowerInput(lowering, call);
  Place place = lowering.lowerPlace(call.arguments.front());
  lowering.locate(call);
  overwrite(lowering, place, value);
  return {};
}

ValueId lowerAddItem(ValueLowering& lowering, const Reading& call) {
  Change change = lowerChange(lowering, call, [](Type list) { return list.element(); });
  lowering.update(change.place,
                  [&](ValueId list) { return lowering.builder().push(list, change.operand); });
  return {};
}

ValueId lowerAppend(ValueLowering& lowering, const Reading& call) {
  Change change = lowerChange(lowering, call, sameType);
  lowering.update(change.place, [&](ValueId list) {
    return lowering.builder().concat(irTypeOf(change.place.type), {list, change.operand});
  });
  return {};
}

ValueId lowerRemoveLast(ValueLowering& lowering, const Reading& call) {
  Builder& builder = lowering.builder();
  Place place = lowering.lowerPlace(call.arguments.front());
  lowering.locate(call);
  lowering.update(place, [&](ValueId list) {
    ValueId length = builder.length(list);
    builder.check(builder.compare(Predicate::Gt, length, builder.i64(0)), diag::NothingToRemove);
    return builder.call(Runtime::list_remove,
                        {list, builder.binary(Opcode::Sub, length, builder.i64(1))});
  });
  return {};
}

ValueId lowerRemoveAt(ValueLowering& lowering, const Reading& call) {
  Builder& builder = lowering.builder();
  Change change = lowerChange(lowering, call, [](Type) { return Number; });
  lowering.update(change.place, [&](ValueId list) {
    builder.call(Runtime::list_check_position,
                 {list, change.operand, builder.text(diag::OutsideList)});
    return builder.call(Runtime::list_remove, {list, change.operand});
  });
  return {};
}

} // namespace motley::expressive
