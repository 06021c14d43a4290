// The runtime's full arithmetic, with no shortcut in front of it, against System.Decimal's results.
#include "runtime/decimal/Decimal.h"

#include <gtest/gtest.h>

#include <array>
#include <fstream>
#include <initializer_list>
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

// Each row is on one side of a choice between two ways to reach the result.
TEST(Decimal, IsRightAtTheEdgesOfItsShortcuts) {
  struct Row {
    const char* left;
    char sign;
    const char* right;
    const char* expected;
  };
  for (Row row : std::initializer_list<Row>{
           // The largest terms that fit two words, and the least that do not.
           {"8507059173", '+', "0.0000000000000000000000000001", "8507059173.000000000000000000"},
           {"8507059174", '-', "7.9228162514264337593543950335", "8507059166.077183748573566241"},
           {"79228162514264337593543950335", '-', "0.500000000", "79228162514264337593543950334"},
           {"79228162514264337593543950335", '-', "0.5000000001", "79228162514264337593543950334"},
           {"-8507059174", '<', "-7.9228162514264337593543950335", "True"},
           {"7.9228162514264337593543950335", '<', "79228162514264337593543950335", "True"},
           // A sum that just fits, and one that loses a digit.
           {"7.9228162514264337593543950334", '+', "0.0000000000000000000000000001",
            "7.9228162514264337593543950335"},
           {"7.9228162514264337593543950335", '+', "0.0000000000000000000000000001",
            "7.922816251426433759354395034"},
           {"-7.9228162514264337593543950335", '-', "0.0000000000000000000000000010",
            "-7.922816251426433759354395034"},
           // Products that tie, that divide exactly, and that lose the most digits.
           {"0.0000000000000000000000000005", '*', "0.5", "0.0000000000000000000000000002"},
           {"0.0000000000000000000000000015", '*', "0.5", "0.0000000000000000000000000008"},
           {"1.0000000000000000000000000000", '*', "3.0000000000000000000000000000",
            "3.0000000000000000000000000000"},
           {"7.9228162514264337593543950335", '*', "7.9228162514264337593543950335",
            "62.771017353866807638357894230"},
           {"7.9228162514264337593543950335", '*', "1.0000000000000000000000000001",
            "7.922816251426433759354395034"},
           {"1.1", '*', "7.2025602285694852357767227578", "7.922816251426433759354395034"},
           // Divisors on both sides of a word, ties, and a quotient that rounds up to 2^96.
           {"4294967295", '/', "4294967295", "1"},
           {"-4294967295", '/', "4294967296", "-0.9999999997671693563461303711"},
           {"4294967296", '/', "4294967297", "0.9999999997671693564003404797"},
           {"0.0", '/', "0.7", "0"},
           {"1", '/', "18446744073709551615", "0.0000000000000000000542101086"},
           {"1", '/', "18446744073709551616", "0.0000000000000000000542101086"},
           {"79228162514264337593543950335", '/', "18446744073709551614",
            "4294967296.0000000004656612873"},
           {"0.0000000000000000000000000005", '/', "2", "0.0000000000000000000000000002"},
           {"0.0000000000000000000000000007", '/', "2", "0.0000000000000000000000000004"},
           {"55.459713759985036315480765235", '/', "7", "7.922816251426433759354395034"},
       }) {
    std::optional<Decimal> left = parseDecimal(row.left);
    std::optional<Decimal> right = parseDecimal(row.right);
    EXPECT_EQ(left && right ? calculate(*left, row.sign, *right) : "no number", row.expected)
        << row.left << row.sign << row.right;
  }
}

TEST(Decimal, PrintsTheZerosInsideANumber) {
  for (const char* text :
       {"0.00", "-0.05", "9223372036854775807", "9223372036854775808", "10000000000000000001",
        "1.000000000000000001", "0.9223372036854775808", "0.0000000000000000000000000001",
        "-7.9228162514264337593543950335", "1000000000000000000000000000.1"})
    EXPECT_EQ(textOf(parseDecimal(text).value_or(Decimal{})), text);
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
