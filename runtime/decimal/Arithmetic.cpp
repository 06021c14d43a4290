// Sums, products and comparison of any decimals, exactly as System.Decimal does them.
#include "runtime/core/Error.h"
#include "runtime/decimal/Rounding.h"

namespace motley::rt {
namespace {

/// The largest coefficient that can gain so many zeros, and leave 128 bits room for a sum.
constexpr auto LargestToMove = [] {
  std::array<UInt128, MaxScale + 1> largest{};
  for (size_t places = 0; places < largest.size(); ++places)
    largest[places] = (UInt128{1} << 126) / PowersOfTen[places];
  return largest;
}();

/// Two terms, of which `coarse` has fewer digits after the point, by `places`.
struct Terms {
  Int128 coarse;
  Int128 fine;
  int places;
  int scale;

  bool fitTwoWords() const {
    constexpr int AlwaysFits = digitsIn(126 - CoefficientBits);
    return places <= AlwaysFits || magnitudeOf(coarse) <= LargestToMove[places];
  }
  Int128 sum() const { return coarse * static_cast<Int128>(PowersOfTen[places]) + fine; }
};

[[gnu::always_inline]] inline Terms termsOf(Decimal left, Decimal right, bool subtracts) {
  Int128 first = coefficientOf(left);
  Int128 second = subtracts ? -coefficientOf(right) : coefficientOf(right);
  int places = scaleOf(left) - scaleOf(right);
  if (places >= 0) return {second, first, places, scaleOf(left)};
  return {first, second, -places, scaleOf(right)};
}

/// For terms that do not fit two words: then the coarse one is much the larger.
[[gnu::noinline]] Decimal longSum(Decimal left, Decimal right, bool subtracts, Where where) {
  Terms terms = termsOf(left, right, subtracts);
  bool isNegative = terms.coarse < 0;
  UInt192 moved = UInt192{magnitudeOf(terms.coarse)} * UInt192{PowersOfTen[terms.places]};
  auto added = static_cast<UInt192>(isNegative ? -terms.fine : terms.fine);
  return fitOrFail({moved + added, terms.scale, isNegative}, where);
}

[[gnu::noinline]] Decimal roundedSum(Int128 exact, int scale, Where where) {
  return fitOrFail({magnitudeOf(exact), scale, exact < 0}, where);
}

[[gnu::always_inline]] inline Decimal fitSum(Int128 exact, int scale, Where where) {
  if (exact + MaxCoefficient > 2 * MaxCoefficient) return roundedSum(exact, scale, where);
  return makeDecimal(exact, scale);
}

[[gnu::noinline]] Decimal alignedSum(Decimal left, Decimal right, bool subtracts, Where where) {
  Terms terms = termsOf(left, right, subtracts);
  if (!terms.fitTwoWords()) return longSum(left, right, subtracts, where);
  return fitSum(terms.sum(), terms.scale, where);
}

[[gnu::always_inline]] inline Decimal sum(Decimal left, Decimal right, bool subtracts,
                                          Where where) {
  if (scaleOf(left) != scaleOf(right)) return alignedSum(left, right, subtracts, where);
  return fitSum(termsOf(left, right, subtracts).sum(), scaleOf(left), where);
}

/// System.Decimal has shortcuts to a plain zero, which show in the scale of the result.
bool isPlainZeroProduct(UInt128 left, UInt128 right, int scale) {
  constexpr int LeastVanishingScale = 48;
  if ((left | right) <= UINT32_MAX) return scale >= LeastVanishingScale;
  return left == 0 || right == 0;
}

} // namespace

void failTooLarge(Where where) {
  fail(where, {"overflow: the result is too large for a number, which goes up to "
               "79228162514264337593543950335"});
}

extern "C" Decimal motley_decimal_add_general(Decimal left, Decimal right, Where where) {
  return sum(left, right, false, where);
}

extern "C" Decimal motley_decimal_subtract_general(Decimal left, Decimal right, Where where) {
  return sum(left, right, true, where);
}

extern "C" Decimal motley_decimal_multiply_general(Decimal left, Decimal right, Where where) {
  UInt128 first = magnitudeOf(coefficientOf(left));
  UInt128 second = magnitudeOf(coefficientOf(right));
  int scale = scaleOf(left) + scaleOf(right);
  if (isPlainZeroProduct(first, second, scale)) return {};
  bool isNegative = (coefficientOf(left) < 0) != (coefficientOf(right) < 0);
  return fitOrFail({UInt192{first} * UInt192{second}, scale, isNegative}, where);
}

extern "C" Decimal motley_decimal_round_general(Decimal value, I64 places) {
  auto shift = static_cast<int>(MaxScale - places);
  // The product cannot overflow, and dividing it again only moves the point back.
  Decimal product = motley_decimal_multiply_general(value, {1, shift}, Where());
  return makeDecimal(coefficientOf(product), std::max(scaleOf(product) - shift, 0));
}

extern "C" int motley_decimal_compare_general(Decimal left, Decimal right) {
  Terms terms = termsOf(left, right, true);
  Int128 difference = terms.fitTwoWords() ? terms.sum() : terms.coarse;
  return int{difference > 0} - int{difference < 0};
}

} // namespace motley::rt
