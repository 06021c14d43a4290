// `input`: one line, read as the variable's type.
#include "runtime/io/Input.h"

#include "runtime/io/Refusal.h"
#include "runtime/io/Scanning.h"
#include "runtime/list/Buffer.h"

#include <algorithm>
#include <charconv>
#include <cstdlib>
#include <strings.h>

namespace motley::rt {
namespace {

constexpr std::string_view Blanks = " \t\v\f";

/// Without the blanks around it, or a plus sign that no other sign follows.
std::string_view numeralIn(std::string_view line) {
  std::string_view rest = trimmed(line, Blanks);
  if (rest.starts_with('+') && !rest.starts_with("+-")) rest.remove_prefix(1);
  return rest;
}

bool equalsInAnyCase(std::string_view text, std::string_view word) {
  return text.size() == word.size() && strncasecmp(text.data(), word.data(), word.size()) == 0;
}

// float := ['-'] ('NaN' | 'Infinity' | mantissa [('e' | 'E') ['+' | '-'] digits])
// mantissa := grouped ['.' [digits]]  |  '.' digits
bool isFloat(std::string_view text) {
  skipOneOf(text, "-");
  if (equalsInAnyCase(text, "NaN") || equalsInAnyCase(text, "Infinity")) return true;
  bool hasDigits = skipGroupedDigits(text);
  if (skipOneOf(text, ".")) hasDigits |= skipDigits(text);
  return hasDigits && isOptionalExponent(text);
}

/// A blank or a NUL must follow the numeral.
double valueOf(std::string_view numeral, Where where) {
  if (numeral.find(',') == std::string_view::npos) return std::strtod(numeral.data(), nullptr);
  Text copy = makeText(numeral, where);
  char* digits = dataOf<char>(copy);
  *std::remove(digits, digits + numeral.size(), ',') = '\0';
  double value = std::strtod(digits, nullptr);
  motley_list_release(copy);
  return value;
}

} // namespace

extern "C" Text motley_colonc_input_string(Where where) {
  return makeText(readLine(where).value_or(""), where);
}

extern "C" Bool motley_colonc_input_bool(Where where) {
  constexpr std::string_view Wanted = "true or false";
  std::string_view line = requireLine(Wanted, where);
  std::string_view word = trimmed(line, Blanks);
  if (word == "true" || word == "True") return true;
  if (word == "false" || word == "False") return false;
  bool isMiscased = equalsInAnyCase(word, "true") || equalsInAnyCase(word, "false");
  refuse(where, Wanted, line, isMiscased ? "write it in small letters" : "");
}

extern "C" I32 motley_colonc_input_int(Where where) {
  constexpr std::string_view Wanted = "a whole number";
  std::string_view line = requireLine(Wanted, where);
  std::string_view numeral = numeralIn(line);
  int32_t value = 0;
  auto [end, error] = std::from_chars(numeral.data(), endOf(numeral), value);
  if (error == std::errc::invalid_argument || end != endOf(numeral))
    refuse(where, Wanted, line, adviceOnWholeNumber(line));
  if (error != std::errc()) refuse(where, "a whole number from -2147483648 to 2147483647", line);
  return value;
}

extern "C" F32 motley_colonc_input_float(Where where) {
  constexpr std::string_view Wanted = "a number";
  std::string_view line = requireLine(Wanted, where);
  std::string_view numeral = numeralIn(line);
  if (!isFloat(numeral)) refuse(where, Wanted, line, adviceOnNumber(line));
  return static_cast<float>(valueOf(numeral, where));
}

} // namespace motley::rt
