// The runtime's full arithmetic, with no shortcut in front of it, against System.Decimal's results.
#include "runtime/decimal/Decimal.h"

#include <gtest/gtest.h>

#include <array>
#include <fstream>
#include <sstream>

namespace motley::rt {
namespace {

std::string textOf(Decimal value) {
  std::array<char, ScratchCapacity> scratch{};
  return {scratch.data(), static_cast<size_t>(motley_format_decimal(scratch.data(), value))};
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

} // namespace
} // namespace motley::rt
