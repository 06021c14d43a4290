// Logic, comparison and arithmetic. Reals follow IEEE 754, and integers must not overflow.
#include "Diagnostics.h"
#include "Emitter.h"
#include "ListFunctions.h"
#include "Operations.h"

namespace motley::expressive::op {
namespace {

using ir::Builder;
using ir::Opcode;
using ir::Predicate;
using ir::Runtime;
using ir::ValueId;
using Values = llvm::ArrayRef<ValueId>;

Operand logic(Emitter& emitter, const Application& call) {
  ValueId left = emitter.load(call.subject());
  ValueId right = emitter.load(call.second());
  return {Boolean, emitter.builder().binary(call.detail<Opcode>(), left, right)};
}

Operand negation(Emitter& emitter, const Application& call) {
  return {Boolean, emitter.builder().logicalNot(emitter.load(call.subject()))};
}

Operand truth(Emitter& emitter, const Application& call) { return emitter.loaded(call.subject()); }

Operand order(Emitter& emitter, const Application& call) {
  auto predicate = call.detail<Predicate>();
  if (call.subject().type != String)
    return {Boolean, emitter.compare(predicate, call.subject(), call.second())};
  Builder& builder = emitter.builder();
  ValueId sign = builder.call(Runtime::expressive_order,
                              {emitter.load(call.subject()), emitter.load(call.second())});
  return {Boolean, builder.compare(predicate, sign, builder.i64(0))};
}

Operand equality(Emitter& emitter, const Application& call) {
  ValueId isEqual = emitter.helpers().equal(emitter, call.subject(), call.second());
  bool wantsEqual = call.detail<Predicate>() == Predicate::Eq;
  return {Boolean, wantsEqual ? isEqual : emitter.builder().logicalNot(isEqual)};
}

Operand exactly(Emitter& emitter, Opcode opcode, ValueId left, ValueId right) {
  Opcode exact = Opcode::MulExact;
  if (opcode == Opcode::Add) exact = Opcode::AddExact;
  if (opcode == Opcode::Sub) exact = Opcode::SubExact;
  auto [result, isExact] = emitter.builder().exact(exact, left, right);
  emitter.require(isExact, diag::Overflow);
  return {Number, result};
}

Operand arithmetic(Emitter& emitter, const Application& call) {
  auto opcode = call.detail<Opcode>();
  return emitter.byKind(
      call.operands, Either,
      [&](Values sides) { return exactly(emitter, opcode, sides[0], sides[1]); },
      [&](Values sides) {
        return Operand{Float, emitter.builder().binary(opcode, sides[0], sides[1])};
      });
}

template <bool RefusesZero>
Operand ratio(Emitter& emitter, const Application& call) {
  Builder& builder = emitter.builder();
  ValueId dividend = emitter.loadAs(call.subject(), Float);
  ValueId divisor = emitter.loadAs(call.second(), Float);
  if (RefusesZero)
    emitter.require(builder.compare(Predicate::Ne, divisor, builder.f32(0)), diag::DivisionByZero);
  return {Float, builder.binary(Opcode::Div, dividend, divisor)};
}

Operand division(Emitter& emitter, const Application& call) {
  Builder& builder = emitter.builder();
  auto function = call.detail<Runtime>();
  ValueId dividend = emitter.loadInteger(call.subject());
  ValueId divisor = emitter.loadInteger(call.second());
  auto differs = [&](ValueId value, int64_t constant) {
    return builder.compare(Predicate::Ne, value, builder.i64(constant));
  };
  if (const Literal* literal = call.second().literal; !literal || literal->real() <= 0) {
    emitter.require(differs(divisor, 0), diag::DivisionByZero);
    if (function == Runtime::expressive_quotient) {
      ValueId isAboveLeast = differs(dividend, INT64_MIN);
      emitter.require(builder.binary(Opcode::Or, isAboveLeast, differs(divisor, -1)),
                      diag::Overflow);
    }
  }
  return {Number, builder.call(function, {dividend, divisor})};
}

Operand power(Emitter& emitter, const Application& call) {
  Builder& builder = emitter.builder();
  auto ofIntegers = [&](Values sides) {
    emitter.require(builder.compare(Predicate::Ge, sides[1], builder.i64(0)), diag::NegativePower);
    ValueId result = builder.call(Runtime::expressive_power, sides);
    ValueId fits = builder.compare(Predicate::Ne, result, builder.i64(0));
    ValueId isOfZero = builder.compare(Predicate::Eq, sides[0], builder.i64(0));
    emitter.require(builder.binary(Opcode::Or, fits, isOfZero), diag::Overflow);
    return Operand{Number, result};
  };
  return emitter.byKind(call.operands, Either, ofIntegers, [&](Values sides) {
    return Operand{Float, builder.call(Runtime::expressive_real_power, sides)};
  });
}

Operand rounding(Emitter& emitter, const Application& call) {
  // Reals this large are whole, so rounding cannot carry one across the bound. A NaN fails too.
  constexpr float Bound = 0x1p63F;
  Builder& builder = emitter.builder();
  auto ofReal = [&](Values real) {
    emitter.require(builder.compare(Predicate::Ge, real[0], builder.f32(-Bound)),
                    diag::CannotRound);
    emitter.require(builder.compare(Predicate::Lt, real[0], builder.f32(Bound)), diag::CannotRound);
    return Operand{Number, builder.call(call.detail<Runtime>(), real)};
  };
  return emitter.byKind(
      call.operands, Number, [](Values integer) { return Operand{Number, integer[0]}; }, ofReal);
}

Operand formula(Emitter& emitter, const Application& call) {
  Builder::Values reals;
  for (const Operand& operand : call.operands) reals.push_back(emitter.loadAs(operand, Float));
  return {Float, emitter.builder().call(call.detail<Runtime>(), reals)};
}

Operand absoluteValue(Emitter& emitter, const Application& call) {
  Builder& builder = emitter.builder();
  auto ofInteger = [&](Values integer) {
    ValueId zero = builder.i64(0);
    ValueId negated = exactly(emitter, Opcode::Sub, zero, integer[0]).value;
    ValueId isNegative = builder.compare(Predicate::Lt, integer[0], zero);
    return Operand{Number, builder.select(isNegative, negated, integer[0])};
  };
  return emitter.byKind(call.operands, Either, ofInteger, [&](Values real) {
    return Operand{Float, builder.call(Runtime::expressive_magnitude, real)};
  });
}

using Numbers = Operation::Numbers;
constexpr auto MayFail = Operation::Effect::MayFail;

} // namespace

constexpr Operation Logic{.compute = logic};
constexpr Operation Not{.compute = negation};
constexpr Operation Truth{.compute = truth};
constexpr Operation Order{.compute = order};
constexpr Operation Equality{.compute = equality};
constexpr Operation Arithmetic{
    .compute = arithmetic, .numbers = Numbers::Arithmetic, .effect = MayFail};
constexpr Operation Ratio{.compute = ratio<false>};
constexpr Operation CheckedRatio{.compute = ratio<true>, .effect = MayFail};
constexpr Operation Division{.compute = division, .effect = MayFail};
constexpr Operation Power{.compute = power, .numbers = Numbers::Arithmetic, .effect = MayFail};
constexpr Operation Rounding{.compute = rounding, .effect = MayFail};
constexpr Operation Formula{.compute = formula};
constexpr Operation AbsoluteValue{
    .compute = absoluteValue, .numbers = Numbers::Arithmetic, .effect = MayFail};

} // namespace motley::expressive::op
