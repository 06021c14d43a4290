// Reads numbers, floats and strings, each from a line of its own.
#include "runtime/core/Input.h"

#include "runtime/core/Error.h"
#include "runtime/core/Scanning.h"
#include "runtime/core/Utf8.h"
#include "runtime/list/Buffer.h"

#include <algorithm>
#include <charconv>
#include <cstdlib>

namespace motley::rt {
namespace {

constexpr std::string_view Blanks = " \t";

std::string_view nextLine(std::string_view wanted, Where where) {
  skipByteOrderMark(where);
  std::optional<std::string_view> line = readLine(where);
  if (!line) fail(where, {"expected ", wanted, ", but the input has ended", adviceOnEndOfInput()});
  return *line;
}

bool isInteger(std::string_view text) { return skipInteger(text) && text.empty(); }

// numeral := integer ('.' digits)? (('e' | 'E') integer)?
bool isNumeral(std::string_view text) {
  return skipInteger(text) && (!skipOneOf(text, ".") || skipDigits(text)) &&
         isOptionalExponent(text);
}

I64 numberOf(std::string_view integer, Where where) {
  skipOneOf(integer, "+");
  I64 number = 0;
  if (std::from_chars(integer.begin(), integer.end(), number).ec != std::errc())
    fail(where, {"the input ", quoted(integer), " does not fit the 64 bits of a number"});
  return number;
}

} // namespace

extern "C" I64 motley_expressive_read_number(Where where) {
  std::string_view line = nextLine("a number", where);
  std::string_view numeral = trimmed(line, Blanks);
  if (!isInteger(numeral)) fail(where, {"expected a number, but the input was ", quoted(line)});
  return numberOf(numeral, where);
}

extern "C" F32 motley_expressive_read_float(Where where) {
  std::string_view line = nextLine("a float", where);
  std::string_view numeral = trimmed(line, Blanks);
  // It is a number first, so it must fit one, and -0 has no sign.
  if (isInteger(numeral)) return static_cast<F32>(numberOf(numeral, where));
  if (!isNumeral(numeral)) fail(where, {"expected a float, but the input was ", quoted(line)});
  return std::strtof(numeral.begin(), nullptr); // A blank or a NUL follows it.
}

extern "C" Chars motley_expressive_read_string(Where where) {
  std::string_view line = nextLine("a string", where);
  Chars string = makeChars(line, where);
  if (std::ranges::any_of(elementsOf<char32_t>(string), isStrayByte))
    fail(where, {"the input ", quoted(line), " is not UTF-8"});
  return string;
}

extern "C" Bool motley_expressive_input_has_ended(Where where) {
  skipByteOrderMark(where);
  return peekByte(where) == EndOfInput;
}

} // namespace motley::rt
