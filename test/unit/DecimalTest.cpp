// The runtime's full arithmetic, with no shortcut in front of it, against System.Decimal's results.
#include "runtime/decimal/Decimal.h"

#include <gtest/gtest.h>

#include <array>
#include <fstream>
#include <sstream>
#include <vector>

namespace motley::rt {
namespace {

std::string textOf(Decimal value) {
  std::array<char, ScratchCapacity> scratch{};
  return {scratch.data(), static_cast<size_t>(motley_decimal_format(scratch.data(), value))};
}

std::string calculate(Decimal left, char sign, Decimal right) {
  switch (sign) {
  case '+': return textOf(motley_decimal_add_general(left, right, 0));
  case '-': return textOf(motley_decimal_subtract_general(left, right, 0));
  case '*': return textOf(motley_decimal_multiply_general(left, right, 0));
  case '/': return textOf(motley_decimal_divide_general(left, right, 0));
  default: break;
  }
  int order = motley_decimal_compare_general(left, right);
  char found = order < 0 ? '<' : '>';
  return sign == (order == 0 ? '=' : found) ? "True" : "False";
}

// A row that fails would end the script, so test/fluentc/decimal-vectors.test runs those.
TEST(Decimal, GivesTheRecordedResults) {
  std::ifstream rows(MOTLEY_TEST_FOLDER "/fluentc/Inputs/decimal-vectors.tsv");
  int count = 0;
  for (std::string row; std::getline(rows, row); ++count) {
    std::string left;
    char sign = 0;
    std::string right;
    std::string expected;
    std::istringstream(row) >> left >> sign >> right >> expected;
    if (expected == "error:") continue;
    std::optional<Decimal> first = parseDecimal(left);
    std::optional<Decimal> second = parseDecimal(right);
    EXPECT_EQ(first && second ? calculate(*first, sign, *second) : "no number", expected) << row;
  }
  EXPECT_GT(count, 0);
}

/// Ties, their neighbours, and the sizes at which a shortcut stops being safe, at many scales.
std::vector<Decimal> awkwardNumbers() {
  std::vector<Decimal> numbers;
  for (Int128 coefficient :
       std::initializer_list<Int128>{0, 1, 2, 3, 5, 15, 25, 249, 251, 1200, UINT32_MAX,
                                     Int128{1} << 32, 4'999'999'999'999'999'999, INT64_MAX - 1,
                                     INT64_MAX, Int128{1} << 63, (Int128{1} << 96) - 1})
    for (int scale : {0, 1, 2, 3, 9, 10, 18, 19, 20, 22, 28})
      for (int sign : {1, -1}) numbers.push_back(makeDecimal(sign * coefficient, scale));
  return numbers;
}

constexpr std::array Places{0, 1, 2, 8, 9, 27, 28};

Decimal roundedTheLongWay(Decimal value, int places) {
  Decimal unit{1, MaxScale - places};
  return motley_decimal_divide_general(motley_decimal_multiply_general(value, unit, 0), unit, 0);
}

TEST(Decimal, RoundsAsMultiplyingAndDividingDo) {
  for (Decimal value : awkwardNumbers())
    for (int places : Places)
      ASSERT_EQ(textOf(motley_decimal_round(value, places)),
                textOf(roundedTheLongWay(value, places)))
          << textOf(value) << " to " << places;
}

// The ratio is a little below 0.000000000015, but at 28 places it is just that, and so a tie.
TEST(Decimal, RoundsAQuotientTwiceWhereThatShows) {
  Decimal divisor{5'000'000'000'000'000'001, 0};
  EXPECT_EQ(textOf(motley_decimal_round_quotient({75'000'000, 0}, divisor, 11, 0)),
            "0.00000000002");
}

TEST(Decimal, RoundsAndComparesAQuotientAsIfItWereWorkedOut) {
  std::vector<Decimal> numbers = awkwardNumbers();
  Decimal million{1'000'000, 0};
  auto size = [](Decimal value) {
    Int128 coefficient = coefficientOf(value);
    return makeDecimal(coefficient < 0 ? -coefficient : coefficient, scaleOf(value));
  };
  for (Decimal left : numbers) {
    for (Decimal right : numbers) {
      // The others may overflow, which would end the test.
      if (!motley_decimal_less({1, 0}, size(right)) &&
          (motley_decimal_less(size(right), {1, 20}) || motley_decimal_less(million, size(left))))
        continue;
      Decimal quotient = motley_decimal_divide_general(left, right, 0);
      for (int places : Places) {
        Decimal rounded = roundedTheLongWay(quotient, places);
        ASSERT_EQ(textOf(motley_decimal_round_quotient(left, right, places, 0)), textOf(rounded))
            << textOf(left) << " / " << textOf(right) << " to " << places;
        ASSERT_EQ(motley_decimal_compare_quotient(left, right, rounded, 0),
                  motley_decimal_compare_general(quotient, rounded))
            << textOf(left) << " / " << textOf(right) << " and " << textOf(rounded);
      }
    }
  }
}

} // namespace
} // namespace motley::rt
