#include "NarrowArithmetic.h"

#include <llvm/Support/MathExtras.h>

namespace motley::passes {

using namespace ir;

namespace {

ValueId guarded(Builder& builder, Guard guard, Opcode opcode, ValueId left, ValueId right) {
  auto [result, isExact] = builder.exact(opcode, left, right);
  guard(isExact);
  return result;
}

/// The number at the scale of `other`, if that is the larger.
ValueId aligned(Builder& builder, Guard guard, const Narrowed& number, const Narrowed& other) {
  int64_t factor = 1;
  for (int scale = number.form.scale().digits; scale < other.form.scale().digits; ++scale)
    factor *= 10;
  if (factor == 1) return number.value;
  if (int64_t product = 0; number.constant && !llvm::MulOverflow(*number.constant, factor, product))
    return builder.i64(product);
  return guarded(builder, guard, Opcode::MulExact, number.value, builder.i64(factor));
}

ValueId isWithin(Builder& builder, ValueId value, int64_t limit) {
  ValueId isLowEnough = builder.compare(Predicate::Le, value, builder.i64(limit));
  return builder.binary(Opcode::And, isLowEnough,
                        builder.compare(Predicate::Ge, value, builder.i64(-limit)));
}

// Two narrow f64s cannot overflow an i64, but their sum may be past what an f64 holds exactly.
ValueId addF64(Builder& builder, Guard guard, Opcode opcode, const Narrowed& left,
               const Narrowed& right) {
  ValueId result = builder.binary(opcode, left.value, right.value);
  std::optional<int64_t> step = right.constant;
  if (step && opcode == Opcode::Sub) step = -*step;
  if (!step && opcode == Opcode::Add) step = left.constant;
  if (!step)
    guard(isWithin(builder, result, MaxNarrowF64));
  else if (*step > 0)
    guard(builder.compare(Predicate::Le, result, builder.i64(MaxNarrowF64)));
  else if (*step < 0)
    guard(builder.compare(Predicate::Ge, result, builder.i64(-MaxNarrowF64)));
  return result;
}

ValueId multiply(Builder& builder, Guard guard, Type type, const Narrowed& left,
                 const Narrowed& right) {
  ValueId product = guarded(builder, guard, Opcode::MulExact, left.value, right.value);
  if (type == F64) guard(isWithin(builder, product, MaxNarrowF64));
  if (type != F64 && left.form == Form::narrow(0) && right.form == Form::narrow(0)) return product;

  // Zero times a negative f64 is minus zero, and zero times a decimal coefficient of over 32 bits
  // loses its scale. With one factor zero, the sum is the other.
  ValueId other = builder.binary(Opcode::Add, left.value, right.value);
  ValueId isHarmless = type == F64 ? builder.compare(Predicate::Ge, other, builder.i64(0))
                                   : isWithin(builder, other, UINT32_MAX);
  guard(builder.binary(Opcode::Or, builder.compare(Predicate::Ne, product, builder.i64(0)),
                       isHarmless));
  return product;
}

/// Of two decimals with one scale.
ValueId divide(Builder& builder, Guard guard, const Narrowed& left, const Narrowed& right) {
  ValueId quotient = builder.call(Runtime::core_exact_quotient, {left.value, right.value});
  guard(builder.compare(Predicate::Ne, quotient, builder.i64(INT64_MIN)));
  return quotient;
}

} // namespace

ValueId narrowArithmetic(Builder& builder, Guard guard, Opcode opcode, Type type,
                         const Narrowed& left, const Narrowed& right) {
  if (opcode == Opcode::Mul) return multiply(builder, guard, type, left, right);
  if (opcode == Opcode::Div) return divide(builder, guard, left, right);
  if (type == F64) return addF64(builder, guard, opcode, left, right);
  ValueId first = aligned(builder, guard, left, right);
  return guarded(builder, guard, opcode == Opcode::Add ? Opcode::AddExact : Opcode::SubExact, first,
                 aligned(builder, guard, right, left));
}

ValueId narrowCompare(Builder& builder, Guard guard, Predicate predicate, const Narrowed& left,
                      const Narrowed& right) {
  ValueId first = aligned(builder, guard, left, right);
  return builder.compare(predicate, first, aligned(builder, guard, right, left));
}

} // namespace motley::passes
