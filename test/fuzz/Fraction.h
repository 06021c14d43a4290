// Exact arithmetic, as plain as it can be, for the runtime's decimals to be compared with.
#pragma once

#include "runtime/decimal/Decimal.h"

#include <llvm/ADT/APInt.h>

#include <optional>

namespace motley::fuzz {

/// Every integer has this width, which no input of the fuzzers can overflow.
inline constexpr unsigned ExactBits = 640;

struct Fraction {
  llvm::APInt numerator;
  llvm::APInt denominator;
};

llvm::APInt powerOfTen(int exponent);
Fraction exactValueOf(rt::Decimal value);

/// Rounds half to even at the largest scale, up to `scale`, whose coefficient fits 96 bits.
/// Gives nothing if there is none.
std::optional<rt::Decimal> roundToDecimal(const Fraction& value, int scale);

/// The same digits and scale, held in the same way; or nothing, twice.
bool areIdentical(std::optional<rt::Decimal> left, std::optional<rt::Decimal> right);

} // namespace motley::fuzz
