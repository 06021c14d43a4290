// Reads numbers, floats and strings, each from a line of its own.
#include "runtime/io/Input.h"

#include "runtime/io/Refusal.h"
#include "runtime/io/Scanning.h"
#include "runtime/io/Utf8.h"
#include "runtime/list/Buffer.h"

#include <algorithm>
#include <charconv>
#include <cstdlib>

namespace motley::rt {
namespace {

constexpr std::string_view Blanks = " \t";

bool isInteger(std::string_view text) { return skipInteger(text) && text.empty(); }

// numeral := integer ('.' digits)? (('e' | 'E') integer)?
bool isNumeral(std::string_view text) {
  return skipInteger(text) && (!skipOneOf(text, ".") || skipDigits(text)) &&
         isOptionalExponent(text);
}

/// Nothing if it needs more than 64 bits.
std::optional<I64> numberOf(std::string_view integer) {
  skipOneOf(integer, "+");
  I64 number = 0;
  if (std::from_chars(integer.begin(), integer.end(), number).ec != std::errc())
    return std::nullopt;
  return number;
}

} // namespace

extern "C" I64 motley_expressive_read_number(Where where) {
  std::string_view line = requireLine("a number", where);
  std::string_view numeral = trimmed(line, Blanks);
  if (!isInteger(numeral)) refuse(where, "a number", line, adviceOnWholeNumber(line));
  std::optional<I64> number = numberOf(numeral);
  if (!number) refuse(where, "a number that fits in 64 bits", line);
  return *number;
}

extern "C" F32 motley_expressive_read_float(Where where) {
  std::string_view line = requireLine("a float", where);
  std::string_view numeral = trimmed(line, Blanks);
  // It is a number first, so -0 has no sign.
  if (isInteger(numeral))
    if (std::optional<I64> number = numberOf(numeral)) return static_cast<F32>(*number);
  if (!isNumeral(numeral)) refuse(where, "a float", line, adviceOnNumber(line));
  return std::strtof(numeral.begin(), nullptr); // A blank or a NUL follows it.
}

extern "C" Chars motley_expressive_read_string(Where where) {
  std::string_view line = requireLine("a string", where);
  Chars string = makeChars(line, where);
  if (std::ranges::any_of(elementsOf<char32_t>(string), isStrayByte))
    refuse(where, "a string", line);
  return string;
}

extern "C" Bool motley_expressive_input_has_ended(Where where) { return hasTextEnded(where); }

} // namespace motley::rt
