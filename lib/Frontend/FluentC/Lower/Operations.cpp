// What each operator and native function does with values of known kinds.
#include "Operations.h"

#include "Diagnostics.h"
#include "motley/Support/Format.h"

namespace motley::fluentc {

using ir::Opcode;
using ir::Predicate;
using ir::Runtime;

namespace {

std::string describeMismatch(Operator op, Kind left, Kind right) {
  if (!isComparison(op))
    return format(diag::CannotCalculate, signOf(op), nameOf(left), nameOf(right));
  if (left != right) return format(diag::CannotCompare, nameOf(left), nameOf(right));
  return std::string(diag::CannotOrder);
}

} // namespace

Value Operations::apply(Step step, const Value& left, const Value& right) {
  static constexpr std::array Names{"add",  "subtract", "multiply", "divide",
                                    "less", "greater",  "equal"};
  std::string name = Names[static_cast<size_t>(step.op)];
  if (step.sumGoesOn) name += ".on";
  return dispatch(name, {left, right}, resultOf(step, left.kinds, right.kinds),
                  [&](Operations& known, llvm::ArrayRef<Value> operands) {
                    return known.applyKnown(step, operands[0], operands[1]);
                  });
}

Value Operations::applyKnown(Step step, const Value& left, const Value& right) {
  Kinds result = resultOf(step, left.kinds, right.kinds);
  if (result.isEmpty()) {
    if (narration_ != nullptr) narration_->keepStrings();
    builder_.fail(describeMismatch(step.op, left.kinds.first(), right.kinds.first()));
    return {};
  }
  if (isComparison(step.op)) return compare(step.op, left, right);
  if (result == Kind::Number) return Value::of(Kind::Number, calculate(step.op, left, right));
  if (left.kinds == Kind::StringAndRun && right.kinds == Kind::Number) {
    Value grown = left;
    grown[Part::Number] = calculate(step.op, left, right);
    return step.sumGoesOn ? grown : Value::of(Kind::String, textOfKnown(grown));
  }

  ir::ValueId start = textOfKnown(left);
  if (step.op != Operator::Add)
    start = builder_.concat(ir::Chars, {start, builder_.chars(format(" {} ", signOf(step.op)))});
  if (result == Kind::StringAndRun) return Value::assemble(result, {right[Part::Number], start});
  return Value::of(Kind::String, builder_.concat(ir::Chars, {start, textOfKnown(right)}));
}

ir::ValueId Operations::calculate(Operator op, const Value& left, const Value& right) {
  static constexpr std::array Opcodes{Opcode::Add, Opcode::Sub, Opcode::Mul, Opcode::Div};
  return builder_.binary(Opcodes[static_cast<size_t>(op)], left[Part::Number], right[Part::Number]);
}

Value Operations::compare(Operator op, const Value& left, const Value& right) {
  Part part = partsOf(left.kinds).front();
  ir::ValueId first = left[part];
  ir::ValueId second = right[part];
  if (op == Operator::Equal)
    return Value::of(Kind::Condition, builder_.compare(Predicate::Eq, first, second));
  if (op == Operator::Greater) std::swap(first, second);
  return Value::of(Kind::Condition,
                   part == Part::Number
                       ? builder_.compare(Predicate::Lt, first, second)
                       : builder_.call(Runtime::fluentc_precedes, {first, second}));
}

ir::ValueId Operations::textOf(const Value& value) {
  Value text =
      dispatch("text", value, Kind::String, [](Operations& known, llvm::ArrayRef<Value> operands) {
        return Value::of(Kind::String, known.textOfKnown(operands[0]));
      });
  return partOf(builder_, text, Part::String);
}

ir::ValueId Operations::textOfKnown(const Value& value) {
  if (value.kinds == Kind::String) return value[Part::String];
  if (value.kinds == Kind::Condition)
    return builder_.format(Runtime::io_format_bool, value[Part::Condition], ir::Chars);
  ir::ValueId digits = builder_.format(Runtime::decimal_format, value[Part::Number], ir::Chars);
  if (value.kinds == Kind::Number) return digits;
  return builder_.concat(ir::Chars, {value[Part::String], digits});
}

Value Operations::callNative(Native native, llvm::ArrayRef<Value> arguments) {
  ir::ValueId text = textOf(arguments[0]);
  switch (native) {
  case Native::AskString:
    return Value::of(Kind::String, builder_.call(Runtime::fluentc_ask_string, text));
  case Native::AskNumber:
    return Value::of(Kind::Number, builder_.call(Runtime::fluentc_ask_number, text));
  case Native::Length:
    return Value::of(Kind::Number, builder_.widen(builder_.length(text), ir::Decimal));
  case Native::PartToIndex:
  case Native::PartOfLength: {
    auto position = [&](const Value& value) { return Value::of(Kind::Number, positionOf(value)); };
    return callHelper(
        native == Native::PartToIndex ? "part.to" : "part.of",
        {Value::of(Kind::String, text), position(arguments[1]), position(arguments[2])},
        Kind::String, [&](Operations& helper, llvm::ArrayRef<Value> given) {
          ir::ValueId string = given[0][Part::String];
          auto [start, end] =
              helper.boundsOf(native, string, given[1][Part::Number], given[2][Part::Number]);
          return Value::of(Kind::String,
                           helper.builder_.call(Runtime::list_slice, {string, start, end}));
        });
  }
  default:
    assert(native == Native::Tell && "`Run` is a statement of its own");
    builder_.write(text);
    builder_.write(builder_.text("\n"));
    return {};
  }
}

// Made from its code out here, where the passes can see that it is one character.
Value Operations::characterAt(const Value& string, const Value& position) {
  auto define = [&](ir::Builder& helper) {
    ir::LocalId text(0);
    ir::ValueId whole = helper.load(text);
    ir::ValueId at = helper.load(ir::LocalId(1));
    ir::ValueId start = Operations(helper, helpers_)
                            .boundsOf(Native::PartOfLength, whole, at,
                                      helper.constant(ir::Decimal, ir::Fixed{1, 0}))
                            .first;
    helper.ret(helper.get(helper.load(text), start, {}));
  };
  ir::FunctionId helper = helpers_.get(builder_.module(), "character.at",
                                       {{"a", ir::Chars}, {"b", ir::Decimal}}, ir::I32, define);
  ir::ValueId text = textOf(string);
  ir::ValueId code = builder_.call(helper, {text, positionOf(position)}).front();
  return Value::of(Kind::String, builder_.call(Runtime::list_of_character, code));
}

ir::ValueId Operations::positionOf(const Value& value) {
  return require(value, Kind::Number, "a position in a string");
}

/// Gives the least i64 if the number is not whole, or is too large.
ir::ValueId Operations::wholeNumber(ir::ValueId number) {
  ir::LocalId whole = builder_.addLocal("whole", ir::I64);
  auto [narrow, isPlain] = builder_.narrow(number);
  builder_.store(whole, narrow);
  builder_.ifThen(
      builder_.logicalNot(isPlain),
      [&] { builder_.store(whole, builder_.call(Runtime::decimal_to_integer, number)); },
      ir::Frequency::Rare);
  return builder_.load(whole);
}

/// Where a part starts and ends. It fails unless that is within the string.
std::pair<ir::ValueId, ir::ValueId> Operations::boundsOf(Native native, ir::ValueId string,
                                                         ir::ValueId first, ir::ValueId second) {
  ir::ValueId length = builder_.length(string);
  ir::ValueId start = wholeNumber(first);
  ir::ValueId end = wholeNumber(second);
  // If this wraps, or the length is negative, the end lies before the start.
  if (native == Native::PartOfLength) end = builder_.binary(Opcode::Add, start, end);
  auto either = [&](ir::ValueId a, ir::ValueId b) { return builder_.binary(Opcode::Or, a, b); };
  ir::ValueId isOutside = either(either(builder_.compare(Predicate::Lt, start, builder_.i64(0)),
                                        builder_.compare(Predicate::Lt, end, start)),
                                 builder_.compare(Predicate::Lt, length, end));
  builder_.ifThen(
      isOutside,
      [&] {
        const diag::PartMessage& pieces =
            native == Native::PartOfLength ? diag::NoPartOfLength : diag::NoPartToIndex;
        builder_.fail(builder_.concat(
            ir::Text,
            {builder_.text(pieces[0]), builder_.format(Runtime::decimal_format, first),
             builder_.text(pieces[1]), builder_.format(Runtime::decimal_format, second),
             builder_.text(pieces[2]), builder_.format(Runtime::io_format_integer, length)}));
      },
      ir::Frequency::Rare);
  return {start, end};
}

} // namespace motley::fluentc
