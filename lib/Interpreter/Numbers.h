// Arithmetic, comparison and conversion, each of the operands of a frame's instruction. They are
// inline, as a call would cost more than most of them.
#pragma once

#include "motley/IR/Layout.h"
#include "motley/Interpreter/Frame.h"
#include "runtime/Interface.h"

#include <cmath>
#include <compare>
#include <functional>

namespace motley::interpreter {

template <typename T, typename Operation, typename... Extra>
Slot onOperands(const Frame& frame, Operation operation, Extra... extra) {
  return Slot::of(operation(frame.operand(0).as<T>(), frame.operand(1).as<T>(), extra...));
}

/// Unsigned arithmetic wraps, as the IR's integers do.
template <typename Operation, typename OnDecimals>
Slot calculate(const Frame& frame, Operation operation, OnDecimals onDecimals) {
  switch (frame.resultType().scalar) {
  case ir::Scalar::I32:
    return Slot::of(onOperands<uint32_t>(frame, operation).template as<int32_t>());
  case ir::Scalar::I64: return onOperands<uint64_t>(frame, operation);
  case ir::Scalar::F32: return onOperands<float>(frame, operation);
  case ir::Scalar::F64: return onOperands<double>(frame, operation);
  default: return onOperands<rt::Decimal>(frame, onDecimals, frame.loc().offset);
  }
}

inline Slot add(const Frame& frame) {
  return frame.resultType() == ir::BigInt
             ? onOperands<rt::BigInt>(frame, rt::motley_bigint_add, frame.loc().offset)
             : calculate(frame, std::plus(), rt::motley_decimal_add);
}

inline Slot subtract(const Frame& frame) {
  return frame.resultType() == ir::BigInt
             ? onOperands<rt::BigInt>(frame, rt::motley_bigint_subtract, frame.loc().offset)
             : calculate(frame, std::minus(), rt::motley_decimal_subtract);
}

inline Slot multiply(const Frame& frame) {
  return calculate(frame, std::multiplies(), rt::motley_decimal_multiply);
}

inline Slot divide(const Frame& frame) {
  return calculate(frame, std::divides(), rt::motley_decimal_divide);
}

inline void calculateExactly(const Frame& frame) {
  int64_t left = frame.operand(0).low;
  int64_t right = frame.operand(1).low;
  int64_t wrapped = 0;
  bool overflows = false;
  switch (frame.instruction().opcode) {
  case ir::Opcode::AddExact: overflows = __builtin_add_overflow(left, right, &wrapped); break;
  case ir::Opcode::SubExact: overflows = __builtin_sub_overflow(left, right, &wrapped); break;
  default: overflows = __builtin_mul_overflow(left, right, &wrapped);
  }
  frame.result(0) = {wrapped};
  frame.result(1) = Slot::of(!overflows);
}

/// Lists and big integers that differ have no order, and neither has a NaN.
inline std::partial_ordering orderOf(ir::Type type, Slot left, Slot right) {
  using Order = std::partial_ordering;
  if (type.isCounted()) {
    bool isEqual =
        type.isList()
            ? rt::motley_list_equal(left.as<rt::List>(), right.as<rt::List>(), ir::layoutOf(type))
            : rt::motley_bigint_equal(left.as<rt::BigInt>(), right.as<rt::BigInt>());
    return isEqual ? Order::equivalent : Order::unordered;
  }
  if (type == ir::F32) return left.as<float>() <=> right.as<float>();
  if (type == ir::F64) return left.as<double>() <=> right.as<double>();
  if (type != ir::Decimal) return left.low <=> right.low;
  if (rt::motley_decimal_less(left.as<rt::Decimal>(), right.as<rt::Decimal>())) return Order::less;
  return rt::motley_decimal_equal(left.as<rt::Decimal>(), right.as<rt::Decimal>())
             ? Order::equivalent
             : Order::greater;
}

inline bool compare(const Frame& frame) {
  std::partial_ordering order = orderOf(frame.operandType(), frame.operand(0), frame.operand(1));
  switch (frame.instruction().get<ir::Predicate>()) {
  case ir::Predicate::Eq: return std::is_eq(order);
  case ir::Predicate::Ne: return std::is_neq(order);
  case ir::Predicate::Lt: return std::is_lt(order);
  case ir::Predicate::Le: return std::is_lteq(order);
  case ir::Predicate::Gt: return std::is_gt(order);
  case ir::Predicate::Ge: break;
  }
  return std::is_gteq(order);
}

inline Slot convert(const Frame& frame) {
  if (frame.operandType() == ir::F32) return Slot::of(double{frame.operand().as<float>()});
  int64_t whole = frame.operand().low;
  ir::Type type = frame.resultType();
  if (type == ir::F32) return Slot::of(static_cast<float>(whole));
  if (type == ir::F64) return Slot::of(static_cast<double>(whole));
  return type == ir::I32 ? Slot::of(static_cast<int32_t>(whole)) : Slot::of(whole);
}

inline Slot widen(const Frame& frame) {
  int64_t whole = frame.operand().low;
  if (frame.resultType() == ir::F64) return Slot::of(static_cast<double>(whole));
  if (frame.resultType() == ir::BigInt) return Slot::of(rt::BigInt{whole, nullptr});
  return Slot::of(rt::Decimal{whole, frame.instruction().get<ir::Scale>().digits});
}

inline std::optional<int64_t> narrowed(ir::Type type, Slot wide, ir::Scale scale) {
  if (type == ir::F64) return ir::narrowF64(wide.as<double>());
  bool fits = type == ir::BigInt ? wide.as<rt::BigInt>().digits == nullptr
                                 : wide.as<rt::Decimal>().high == scale.digits;
  return fits ? std::optional(wide.low) : std::nullopt;
}

inline void narrow(const Frame& frame) {
  std::optional<int64_t> whole =
      narrowed(frame.operandType(), frame.operand(), frame.instruction().get<ir::Scale>());
  frame.result(0) = {whole.value_or(INT64_MIN)};
  frame.result(1) = Slot::of(whole.has_value());
}

} // namespace motley::interpreter
