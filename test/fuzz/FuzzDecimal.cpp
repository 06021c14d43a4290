// Decimal arithmetic: the inline paths and the general ones both give the exact result, rounded.
#include "Attempt.h"
#include "Fraction.h"
#include "Fuzzer.h"

#include <fuzzer/FuzzedDataProvider.h>

#include <array>
#include <cassert>

namespace motley::fuzz {
namespace {

using namespace rt;
using Expected = std::optional<Decimal>;

/// Some bits, times a power of ten, give or take a little: so ties and boundaries are common.
Decimal takeDecimal(FuzzedDataProvider& input) {
  constexpr UInt128 Largest = (UInt128{1} << 96) - 1;
  UInt128 magnitude = UInt128{input.ConsumeIntegral<uint32_t>()} << 64;
  magnitude |= input.ConsumeIntegral<uint64_t>();
  magnitude >>= input.ConsumeIntegralInRange(0, 96);
  for (int zeros = input.ConsumeIntegralInRange(0, MaxScale); zeros > 0; --zeros)
    if (magnitude * 10 <= Largest) magnitude *= 10;
  magnitude += input.ConsumeIntegralInRange(-1, 1);
  auto coefficient = static_cast<Int128>(magnitude & Largest);
  bool isNegative = input.ConsumeBool();
  int scale = input.ConsumeIntegralInRange(0, MaxScale);
  return makeDecimal(isNegative ? -coefficient : coefficient, scale);
}

Fraction exactSum(const Fraction& left, const Fraction& right) {
  return {left.numerator * right.denominator + right.numerator * left.denominator,
          left.denominator * right.denominator};
}

Decimal negated(Decimal value) { return makeDecimal(-coefficientOf(value), scaleOf(value)); }

Expected sum(Decimal left, Decimal right) {
  return roundToDecimal(exactSum(exactValueOf(left), exactValueOf(right)),
                        std::max(scaleOf(left), scaleOf(right)));
}

Expected difference(Decimal left, Decimal right) { return sum(left, negated(right)); }

Expected product(Decimal left, Decimal right) {
  Fraction first = exactValueOf(left);
  Fraction second = exactValueOf(right);
  Fraction exact{first.numerator * second.numerator, first.denominator * second.denominator};
  int scale = scaleOf(left) + scaleOf(right);
  // System.Decimal drops the scale of these zeros.
  bool areShort = first.numerator.abs().isIntN(32) && second.numerator.abs().isIntN(32);
  if (areShort ? scale > 47 : exact.numerator.isZero()) return Decimal{};
  return roundToDecimal(exact, scale);
}

Expected quotient(Decimal left, Decimal right) {
  Fraction first = exactValueOf(left);
  Fraction second = exactValueOf(right);
  if (second.numerator.isZero()) return std::nullopt;
  Fraction exact{first.numerator * second.denominator, first.denominator * second.numerator};
  int scale = std::max(scaleOf(left) - scaleOf(right), 0);
  if ((exact.numerator * powerOfTen(scale)).srem(exact.denominator).isZero())
    return roundToDecimal(exact, scale);
  Expected result = roundToDecimal(exact, MaxScale);
  while (result && scaleOf(*result) > 0 && coefficientOf(*result) % 10 == 0)
    result = makeDecimal(coefficientOf(*result) / 10, scaleOf(*result) - 1);
  return result;
}

/// Not all have the same calling convention.
template <auto Function>
Decimal plainly(Decimal left, Decimal right) {
  return Function(left, right, 0);
}

struct Operation {
  Decimal (*actual)(Decimal, Decimal);
  Expected (*expected)(Decimal, Decimal);
};

constexpr std::array Operations{
    Operation{plainly<motley_decimal_add>, sum},
    Operation{plainly<motley_decimal_add_general>, sum},
    Operation{plainly<motley_decimal_subtract>, difference},
    Operation{plainly<motley_decimal_subtract_general>, difference},
    Operation{plainly<motley_decimal_multiply>, product},
    Operation{plainly<motley_decimal_multiply_general>, product},
    Operation{plainly<motley_decimal_divide>, quotient},
    Operation{plainly<motley_decimal_divide_general>, quotient},
};

void checkOrder(Decimal left, Decimal right) {
  llvm::APInt gap = exactSum(exactValueOf(left), exactValueOf(negated(right))).numerator;
  assert(motley_decimal_less(left, right) == gap.isNegative());
  assert(motley_decimal_equal(left, right) == gap.isZero());
  assert((motley_decimal_compare_general(left, right) > 0) == gap.isStrictlyPositive());
}

/// The shortcuts agree with the steps that they stand for.
void checkRounding(Decimal left, Decimal right, int places) {
  Decimal unit{1, MaxScale - places};
  auto rounded = [&](Expected value) {
    if (value) value = product(*value, unit);
    return value ? quotient(*value, unit) : value;
  };
  assert(areIdentical(motley_decimal_round(left, places), rounded(left)));

  Expected full = quotient(left, right);
  Expected result =
      attempt<Decimal>([&] { return motley_decimal_round_quotient(left, right, places, 0); });
  assert(areIdentical(result, rounded(full)));
  if (!full || !result) return;
  for (Decimal other : {*result, left})
    assert(motley_decimal_compare_quotient(left, right, other, 0) ==
           motley_decimal_compare_general(*full, other));
}

void checkConversions(Decimal value) {
  std::array<char, ScratchCapacity> text;
  size_t size = motley_decimal_format(text.data(), value);
  assert(areIdentical(parseDecimal({text.data(), size}), value));

  auto [numerator, denominator] = exactValueOf(value);
  llvm::APInt whole = numerator.sdiv(denominator);
  bool isInteger = whole * denominator == numerator && whole.isSignedIntN(64);
  assert(motley_decimal_to_integer(value) == (isInteger ? whole.getSExtValue() : INT64_MIN));
}

} // namespace

void tryInput(std::string_view bytes) {
  FuzzedDataProvider input(reinterpret_cast<const uint8_t*>(bytes.data()), bytes.size());
  Operation operation = input.PickValueInArray(Operations);
  Decimal left = takeDecimal(input);
  Decimal right = takeDecimal(input);
  Expected result = attempt<Decimal>([&] { return operation.actual(left, right); });
  assert(areIdentical(result, operation.expected(left, right)));
  checkOrder(left, right);
  checkRounding(left, right, input.ConsumeIntegralInRange(0, MaxScale));
  if (result) checkConversions(*result);
}

} // namespace motley::fuzz
