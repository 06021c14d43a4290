#include "JoinedNumeral.h"

#include <cstdint>

namespace motley::blandfruit {

using ir::Opcode;
using ir::Predicate;

// A bigint that does not narrow gives the least i64, which the tests of signs turn away.
JoinedNumeral::JoinedNumeral(ir::Builder& builder, ir::ValueId first)
    : builder_(builder), value_(builder.narrow(first).first),
      isExact_(builder.compare(Predicate::Gt, value_, builder.i64(0))) {}

void JoinedNumeral::append(ir::ValueId bigint) {
  ir::ValueId digits = builder_.narrow(bigint).first;
  // The first power of ten above it, by a binary search among eight.
  ir::ValueId unit = builder_.i64(1);
  for (int64_t stride : {10'000, 100, 10}) {
    ir::ValueId further = builder_.binary(Opcode::Mul, unit, builder_.i64(stride));
    unit = builder_.select(builder_.compare(Predicate::Le, further, digits), further, unit);
  }
  unit = builder_.binary(Opcode::Mul, unit, builder_.i64(10));
  require(builder_.compare(Predicate::Ge, digits, builder_.i64(0)));
  require(builder_.compare(Predicate::Lt, digits, unit));
  shiftIn(digits, unit);
}

void JoinedNumeral::append(std::string_view digits) {
  int64_t number = 0;
  int64_t unit = 1;
  for (char digit : digits) {
    number = (number * 10) + (digit - '0');
    unit *= 10;
  }
  ir::ValueId constant = builder_.i64(number);
  shiftIn(constant, builder_.i64(unit));
}

void JoinedNumeral::shiftIn(ir::ValueId digits, ir::ValueId unit) {
  auto [shifted, productFits] = builder_.exact(Opcode::MulExact, value_, unit);
  auto [sum, sumFits] = builder_.exact(Opcode::AddExact, shifted, digits);
  value_ = sum;
  require(productFits);
  require(sumFits);
}

void JoinedNumeral::require(ir::ValueId condition) {
  isExact_ = builder_.binary(Opcode::And, isExact_, condition);
}

} // namespace motley::blandfruit
