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

/// The most decimal digits that so many bits always hold: 1233 / 4096 is just below log10(2).
constexpr int digitsIn(int bits) { return bits * 1233 >> 12; }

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
  bool isNegative = false;
  Tail tail = Tail::None;
};

/// Divides two words by one, and leaves the remainder in `upper`, which must be below the divisor.
inline uint64_t divideWords(uint64_t& upper, uint64_t lower, uint64_t divisor) {
  // The compiler cannot know that the quotient fits a word, and would call a library function.
  asm("divq %[divisor]" : "+a"(lower), "+d"(upper) : [divisor] "r"(divisor) : "cc");
  return lower;
}

/// Long division in place. Gives the remainder.
inline uint64_t divideByWord(UInt192& magnitude, uint64_t divisor) {
  uint64_t remainder = 0;
  auto divideAt = [&](int shift) {
    auto word = static_cast<uint64_t>(magnitude >> shift);
    if (remainder != 0 || word >= divisor || shift == 0)
      return UInt192{divideWords(remainder, word, divisor)} << shift;
    remainder = word;
    return UInt192{0};
  };
  UInt192 quotient = divideAt(128);
  quotient |= divideAt(64);
  magnitude = quotient | divideAt(0);
  return remainder;
}

/// A power of ten this large fits a word once all but one of its twos are shifted out.
inline constexpr int MostDigitsToDrop = 27;

[[gnu::always_inline]] inline void dropDigits(Unrounded& value, int count) {
  unsigned twos = (count - 1) & 63;
  auto divisor = static_cast<uint64_t>(PowersOfTen[count] >> twos);
  if ((static_cast<uint64_t>(value.magnitude) & ((uint64_t{1} << twos) - 1)) != 0)
    value.tail = Tail::BelowHalf;
  auto lower = static_cast<uint64_t>(static_cast<UInt128>(value.magnitude) >> twos);
  value.magnitude = UInt192{static_cast<UInt128>(value.magnitude >> 64) >> twos} << 64 | lower;
  value.tail = tailOf(divideByWord(value.magnitude, divisor), divisor, value.tail);
  value.scale -= count;
}

/// Rounds once, half to even, keeping as many digits as fit. Gives nothing if the whole part alone
/// is too large.
[[gnu::always_inline]] inline std::optional<Decimal> fit(Unrounded value) {
  auto top = static_cast<uint64_t>(value.magnitude >> 128);
  int bits = top != 0 ? 128 + bitWidth(top) : bitWidth(static_cast<UInt128>(value.magnitude));
  int excess = bits > CoefficientBits ? digitsIn(bits - CoefficientBits - 1) + 1 : 0;
  excess = std::max(excess, value.scale - MaxScale);
  for (;; excess = 1) {
    for (; excess > 0; excess -= MostDigitsToDrop)
      dropDigits(value, std::min(excess, MostDigitsToDrop));
    if (value.scale < 0) return std::nullopt;
    auto kept = static_cast<Int128>(value.magnitude);
    kept +=
        static_cast<int>(value.tail) + static_cast<int>(kept & 1) > static_cast<int>(Tail::Half);
    if (static_cast<UInt128>(kept) <= MaxCoefficient)
      return makeDecimal(value.isNegative ? -kept : kept, value.scale);
  }
}

[[noreturn, gnu::cold]] void failTooLarge(Where where);

[[gnu::always_inline]] inline Decimal fitOrFail(const Unrounded& value, Where where) {
  std::optional<Decimal> result = fit(value);
  if (!result) failTooLarge(where);
  return *result;
}

} // namespace motley::rt
