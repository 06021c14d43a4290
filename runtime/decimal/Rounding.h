// Exact intermediate results, and how they are rounded to fit a Decimal.
#pragma once

#include "runtime/decimal/Decimal.h"

#include <algorithm>
#include <array>
#include <bit>

namespace motley::rt {

/// Room for the product of two coefficients, or for one moved by 28 places.
using UInt192 = unsigned _BitInt(192);

inline constexpr int CoefficientBits = 96;
inline constexpr UInt128 MaxCoefficient = (UInt128{1} << CoefficientBits) - 1;
/// The largest power of ten that fits 64 bits.
inline constexpr int DigitsPerWord = 19;

inline constexpr auto PowersOfTen = [] {
  std::array<UInt128, MaxScale + 1> powers{1};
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

/// A number of decimal digits that so many bits always hold: 77 / 256 is just below log10(2).
constexpr int digitsIn(int bits) { return bits * 77 >> 8; }

/// What lies beyond the last digit that is kept, in units of that digit.
enum class Tail : uint8_t { None, BelowHalf, Half, AboveHalf };

/// The tail that a division leaves, when its dividend already had the tail `earlier`. Unless that
/// is None, the divisor must be even.
template <typename Unsigned>
constexpr Tail tailOf(Unsigned remainder, Unsigned divisor, Tail earlier = Tail::None) {
  bool hasMore = earlier != Tail::None;
  Unsigned lack = divisor - remainder;
  // Counted, not branched on: which way a result rounds cannot be predicted.
  return static_cast<Tail>(int{remainder != 0 || hasMore} + int{remainder >= lack} +
                           int{remainder > lack - hasMore});
}

/// A value on its way to becoming a Decimal.
struct Unrounded {
  UInt192 magnitude;
  int scale;
  bool isNegative;
  Tail tail = Tail::None;
};

/// Drops the last digits of the magnitude, at most DigitsPerWord, by long division.
inline void dropDigits(Unrounded& value, int count) {
  auto divisor = static_cast<uint64_t>(PowersOfTen[count]);
  uint64_t remainder = 0;
  auto divideWord = [&](int shift) {
    auto word = static_cast<uint64_t>(value.magnitude >> shift);
    uint64_t quotient = 0;
    if (remainder != 0)
      quotient = static_cast<uint64_t>((UInt128{remainder} << 64 | word) / divisor);
    else if (word >= divisor)
      quotient = word / divisor;
    remainder = word - quotient * divisor;
    return UInt192{quotient} << shift;
  };
  UInt192 quotient = divideWord(128);
  quotient |= divideWord(64);
  value.magnitude = quotient | divideWord(0);
  value.scale -= count;
  value.tail = tailOf(remainder, divisor, value.tail);
}

/// Rounds once, half to even, keeping as many digits as fit. Gives nothing if the whole part alone
/// is too large.
[[gnu::always_inline]] inline std::optional<Decimal> fit(Unrounded value) {
  auto top = static_cast<uint64_t>(value.magnitude >> 128);
  int bits = top != 0 ? 128 + bitWidth(top) : bitWidth(static_cast<UInt128>(value.magnitude));
  int excess = bits > CoefficientBits ? digitsIn(bits - CoefficientBits - 1) + 1 : 0;
  excess = std::max(excess, value.scale - MaxScale);
  for (;; excess = 1) {
    for (; excess > 0; excess -= DigitsPerWord) dropDigits(value, std::min(excess, DigitsPerWord));
    if (value.scale < 0) return std::nullopt;
    auto kept = static_cast<Int128>(value.magnitude);
    kept +=
        static_cast<int>(value.tail) + static_cast<int>(kept & 1) > static_cast<int>(Tail::Half);
    if (static_cast<UInt128>(kept) <= MaxCoefficient)
      return makeDecimal(value.isNegative ? -kept : kept, value.scale);
  }
}

} // namespace motley::rt
