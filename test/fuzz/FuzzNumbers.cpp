// Each language's reader of numbers accepts just what its grammar does, and gives the value that
// LLVM's own arithmetic gives.
#include "Attempt.h"
#include "Fraction.h"
#include "Fuzzer.h"
#include "runtime/io/Input.h"
#include "runtime/list/Buffer.h"

#include <llvm/ADT/APFloat.h>
#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/Error.h>
#include <llvm/Support/Regex.h>

#include <cassert>
#include <cmath>
#include <sys/mman.h>
#include <unistd.h>

namespace motley::fuzz {
namespace {

using namespace rt;
using llvm::APFloat;
using llvm::APInt;

/// Digits, with or without thousands commas.
const std::string Grouped = "([0-9]+|[1-9][0-9]{0,2}(,[0-9]{2,3})*,[0-9]{3})";

/// The grammar's first group without its separators, if the whole line matches.
std::optional<std::string> match(const llvm::Regex& grammar, std::string_view line) {
  llvm::SmallVector<llvm::StringRef> groups;
  if (!grammar.match(line, &groups)) return std::nullopt;
  std::string number = groups[1].str();
  std::erase_if(number, [](char character) { return character == ',' || character == '_'; });
  return number;
}

APFloat floatOf(const llvm::fltSemantics& precision, std::string_view number) {
  APFloat value(precision);
  llvm::cantFail(value.convertFromString(number, APFloat::rmNearestTiesToEven));
  return value;
}

template <typename Integer>
std::optional<Integer> integerOf(const std::optional<std::string>& number) {
  if (!number) return std::nullopt;
  APInt value(ExactBits, *number, 10);
  if (!value.isSignedIntN(8 * sizeof(Integer))) return std::nullopt;
  return value.getSExtValue();
}

/// What a reader makes of the line as its input.
template <typename Reader, typename Number = std::invoke_result_t<Reader, Where>>
std::optional<Number> read(Reader reader, std::string_view line) {
  static int file = memfd_create("input", 0);
  // Only the first byte order mark is special, so this one lets the line start with anything.
  std::string input = "\xEF\xBB\xBF" + std::string(line) + '\n';
  bool isReady = ftruncate(file, 0) == 0 && lseek(file, 0, SEEK_SET) == 0 &&
                 pwrite(file, input.data(), input.size(), 0) == std::ssize(input);
  assert(isReady);
  redirectInput(file, "the input");
  return attempt<Number>([&] { return reader(0); });
}

template <typename Float>
bool areSame(std::optional<Float> left, std::optional<Float> right) {
  if (!left || !right) return !left && !right;
  return std::isnan(*left) ? std::isnan(*right) : APFloat(*left).bitwiseIsEqual(APFloat(*right));
}

void checkNumskull(std::string_view line) {
  static const llvm::Regex Grammar("^([-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]+)?)$");
  llvm::StringRef word = llvm::getToken(line).first;
  std::optional<double> expected;
  if (word.empty()) expected = -1;
  if (Grammar.match(word) && !word.ends_with("."))
    expected = floatOf(APFloat::IEEEdouble(), word).convertToDouble();
  if (expected && std::isinf(*expected)) expected.reset();
  assert(areSame(read(motley_numskull_read_cell, line), expected));
}

void checkColonC(std::string_view line) {
  static const llvm::Regex Integer("^[ \t\v\f]*([-+]?[0-9]+)[ \t\v\f]*$");
  static const llvm::Regex Float("^[ \t\v\f]*([-+]?(nan|infinity|(" + Grouped +
                                     "(\\.[0-9]*)?|\\.[0-9]+)(e[-+]?[0-9]+)?))[ \t\v\f]*$",
                                 llvm::Regex::IgnoreCase);
  assert(read(motley_colonc_input_int, line) == integerOf<int32_t>(match(Integer, line)));
  std::optional<float> expected;
  if (std::optional<std::string> number = match(Float, line)) {
    llvm::StringRef text = *number;
    if (text.ends_with_insensitive("nan"))
      expected = NAN;
    else if (text.ends_with_insensitive("infinity"))
      expected = text.starts_with("-") ? -INFINITY : INFINITY;
    else
      expected = static_cast<float>(floatOf(APFloat::IEEEdouble(), text).convertToDouble());
  }
  assert(areSame(read(motley_colonc_input_float, line), expected));
}

void checkExpressive(std::string_view line) {
  static const llvm::Regex Integer("^[ \t]*([-+]?[0-9]+)[ \t]*$");
  static const llvm::Regex Float("^[ \t]*([-+]?[0-9]+(\\.[0-9]+)?([eE][-+]?[0-9]+)?)[ \t]*$");
  std::optional<int64_t> whole = integerOf<int64_t>(match(Integer, line));
  assert(read(motley_expressive_read_number, line) == whole);
  std::optional<float> expected;
  if (whole) expected = static_cast<float>(*whole);
  if (std::optional<std::string> number = match(Float, line); number && !whole)
    expected = floatOf(APFloat::IEEEsingle(), *number).convertToFloat();
  assert(areSame(read(motley_expressive_read_float, line), expected));
}

void checkFluentC(std::string_view line) {
  static const llvm::Regex Grammar("^[ \t]*[-+]?(" + Grouped +
                                   "(\\.[0-9]*)?|\\.[0-9]+)[-+]?[ \t]*$");
  std::optional<Decimal> expected;
  std::optional<std::string> number = match(Grammar, line);
  if (number && line.find_first_of("+-") == line.find_last_of("+-")) {
    auto [whole, fraction] = llvm::StringRef(*number).split('.');
    APInt digits(ExactBits, (whole + fraction).str(), 10);
    auto scale = static_cast<int>(fraction.size());
    bool isNegative = llvm::is_contained(line, '-');
    expected = roundToDecimal({isNegative ? -digits : digits, powerOfTen(scale)}, scale);
  }
  assert(areIdentical(parseDecimal(line), expected));
}

void checkSpelling(BigInt value, const APInt& expected) {
  Text spelling = motley_bigint_append(makeText("", 0), value, 0);
  assert(bytesOf(spelling) == llvm::toString(expected, 10, /*Signed=*/true));
  assert(motley_bigint_is_spelt(value, spelling));
  assert((value.digits == nullptr) == expected.isSignedIntN(64));
  motley_list_release(spelling);
  motley_bigint_release(value);
}

/// The grammar here knows only ASCII's digits and spaces, so any other line just has to be
/// survived.
void checkBlandfruit(std::string_view line) {
  static const llvm::Regex Grammar("^[ \t\v\f]*([-+]?[0-9](_?[0-9])*)[ \t\v\f]*$");
  Text text = makeText(line, 0);
  std::optional<BigInt> value =
      attempt<BigInt>([&] { return motley_blandfruit_parse_integer(text, text, 0); });
  motley_list_release(text);
  if (!llvm::isASCII(line)) return;
  std::optional<std::string> number = match(Grammar, line);
  assert(value.has_value() == number.has_value());
  if (!value || !number) return;
  APInt exact(ExactBits, *number, 10);
  checkSpelling(motley_bigint_add(*value, {1, nullptr}, 0), exact + 1);
  checkSpelling(motley_bigint_subtract(*value, {1, nullptr}, 0), exact - 1);
  checkSpelling(motley_bigint_add(*value, *value, 0), exact + exact);
  checkSpelling(*value, exact);
}

} // namespace

void tryInput(std::string_view bytes) {
  constexpr size_t LongestLine = 120;
  std::string_view line = bytes.substr(0, std::min(bytes.find_first_of("\r\n"), LongestLine));
  for (auto check : {checkNumskull, checkColonC, checkExpressive, checkFluentC, checkBlandfruit})
    check(line);
}

} // namespace motley::fuzz
