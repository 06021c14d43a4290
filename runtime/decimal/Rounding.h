// Exact intermediate results, and how they are rounded to fit a Decimal.
#pragma once

#include "runtime/decimal/Decimal.h"
#include "runtime/system/Processor.h"

#include <algorithm>
#include <array>
#include <bit>

namespace motley::rt {

/// Room for the product of two coefficients, or for one moved by 28 places.
using UInt192 = unsigned _BitInt(192);
using UInt256 = unsigned _BitInt(256);

inline constexpr int CoefficientBits = 96;
inline constexpr UInt128 MaxCoefficient = (UInt128{1} << CoefficientBits) - 1;
/// The largest power of ten that fits 64 bits.
inline constexpr int DigitsPerWord = 19;

inline constexpr auto PowersOfTen = [] {
  std::array<UInt128, MaxScale + 2> powers{1};
  for (size_t digits = 1; digits < powers.size(); ++digits)
    powers[digits] = powers[digits - 1] * 10;
  return powers;
}();

constexpr UInt128 magnitudeOf(Int128 value) { return value < 0 ? -value : value; }

constexpr int bitWidth(UInt128 value) {
  auto upper = static_cast<uint64_t>(value >> 64);
  return upper != 0 ? 128 - std::countl_zero(upper)
                    : 64 - std::countl_zero(static_cast<uint64_t>(value));
}

/// The most decimal digits that so many bits always hold: 1233 / 4096 is just below log10(2).
constexpr int digitsIn(int bits) { return bits * 1233 >> 12; }

/// A quotient, rounded half to even by what its division left.
template <typename Unsigned>
constexpr UInt128 rounded(UInt128 quotient, Unsigned remainder, Unsigned divisor) {
  // Being odd tips a tie, and only a tie. It is added, as a branch here could not be predicted.
  return quotient + (remainder > (divisor - static_cast<Unsigned>(quotient % 2)) / 2);
}

/// Divides by a power of ten, given a quotient of at most 97 bits. The dividend is shifted until
/// its upper two words hold all that matters of it, and those are multiplied.
struct Reciprocal {
  static constexpr int SpareBits = 2;
  UInt128 factor;
  unsigned shift;

  /// The quotient is less than a half too small, before its fraction is cut off.
  constexpr UInt128 estimate(UInt192 dividend) const {
    auto upper = static_cast<UInt128>(dividend >> 64);
    auto lower = static_cast<UInt128>(dividend);
    UInt128 leading = upper << shift % 64 | lower << shift % 64 >> 64;
    return static_cast<UInt128>(UInt256{leading} * UInt256{factor} >> 128) >> SpareBits;
  }
};

inline constexpr auto Reciprocals = [] {
  std::array<Reciprocal, PowersOfTen.size()> reciprocals{};
  for (size_t digits = 1; digits < reciprocals.size(); ++digits) {
    int lostBits = std::clamp(bitWidth(PowersOfTen[digits]) - 28, 1, 64);
    UInt256 one = UInt256{1} << (128 + Reciprocal::SpareBits + lostBits);
    reciprocals[digits] = {static_cast<UInt128>(one / UInt256{PowersOfTen[digits]}),
                           static_cast<unsigned>(64 - lostBits)};
  }
  return reciprocals;
}();

[[gnu::always_inline]] inline UInt128 withFewerDigits(UInt192 magnitude, int count) {
  UInt128 unit = PowersOfTen[count];
  UInt128 quotient = Reciprocals[count].estimate(magnitude);
  // If that is one too small, the true one rounds down; and this remainder rounds it up to the
  // same.
  return rounded(quotient, static_cast<UInt128>(magnitude) - quotient * unit, unit);
}

constexpr Decimal withSign(UInt128 magnitude, int scale, bool isNegative) {
  return makeDecimal(static_cast<Int128>(isNegative ? -magnitude : magnitude), scale);
}

/// An exact value on its way to becoming a Decimal.
struct Unrounded {
  UInt192 magnitude;
  int scale;
  bool isNegative = false;
};

/// Rounds once, half to even, keeping as many digits as fit. Gives nothing if the whole part alone
/// is too large.
[[gnu::always_inline]] inline std::optional<Decimal> fit(Unrounded value) {
  int excess = value.scale - MaxScale;
  if (auto over = static_cast<UInt128>(value.magnitude >> CoefficientBits); over != 0)
    excess = std::max(excess, digitsIn(bitWidth(over) - 1) + 1);
  if (excess <= 0)
    return withSign(static_cast<UInt128>(value.magnitude), value.scale, value.isNegative);
  // The width tells how many digits must go, at worst one too few.
  for (; excess <= value.scale; ++excess) {
    UInt128 kept = withFewerDigits(value.magnitude, excess);
    if (kept <= MaxCoefficient) return withSign(kept, value.scale - excess, value.isNegative);
  }
  return std::nullopt;
}

[[noreturn, gnu::cold]] void failTooLarge(Where where);

[[gnu::always_inline]] inline Decimal fitOrFail(const Unrounded& value, Where where) {
  std::optional<Decimal> result = fit(value);
  if (!result) failTooLarge(where);
  return *result;
}

} // namespace motley::rt
