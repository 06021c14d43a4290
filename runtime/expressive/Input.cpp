// Reads values, each from a line of its own.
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
  if (std::from_chars(integer.data(), endOf(integer), number).ec != std::errc())
    return std::nullopt;
  return number;
}

/// What a script has asked for, and whether it will catch a refusal.
struct Question {
  std::string_view wanted;
  bool isCaught;
  Where where;
};

bool wasRefused = false;

/// Ends the script, unless that catches the error.
void reject(Question question, std::optional<std::string_view> line, std::string_view advice = {}) {
  if (!question.isCaught) refuse(question.where, question.wanted, line, advice);
  wasRefused = true;
}

std::optional<std::string_view> answerTo(Question question) {
  wasRefused = false;
  std::optional<std::string_view> line = readLine(question.where);
  if (!line) reject(question, line);
  return line;
}

I64 readInteger(Question question, std::string_view wantedIfTooLarge) {
  std::optional<std::string_view> line = answerTo(question);
  if (!line) return 0;
  std::string_view numeral = trimmed(*line, Blanks);
  if (!isInteger(numeral))
    reject(question, line, adviceOnWholeNumber(*line));
  else if (std::optional<I64> number = numberOf(numeral))
    return *number;
  else
    reject({wantedIfTooLarge, question.isCaught, question.where}, line);
  return 0;
}

F32 readReal(Question question) {
  std::optional<std::string_view> line = answerTo(question);
  if (!line) return 0;
  std::string_view numeral = trimmed(*line, Blanks);
  // It is a number first, so -0 has no sign.
  if (isInteger(numeral))
    if (std::optional<I64> number = numberOf(numeral)) return static_cast<F32>(*number);
  if (isNumeral(numeral)) return std::strtof(numeral.data(), nullptr); // A blank or a NUL follows.
  reject(question, line, adviceOnNumber(*line));
  return 0;
}

/// The one character that the text is, if it is one.
std::optional<char32_t> soleCharacterOf(std::string_view text) {
  if (text.empty()) return std::nullopt;
  char32_t character = takeCodePoint(text);
  return text.empty() && !isStrayByte(character) ? std::optional(character) : std::nullopt;
}

} // namespace

extern "C" I64 motley_expressive_read_number(Where where) {
  return readInteger({"a number", false, where}, "a number that fits in 64 bits");
}

extern "C" F32 motley_expressive_read_float(Where where) {
  return readReal({"a float", false, where});
}

extern "C" Chars motley_expressive_read_string(Where where) {
  return motley_expressive_ask_string(false, where);
}

extern "C" Bool motley_expressive_input_has_ended(Where where) { return hasTextEnded(where); }

extern "C" I64 motley_expressive_ask_whole(Bool isCaught, Where where) {
  return readInteger({"a whole number", isCaught, where}, "a whole number that fits in 64 bits");
}

extern "C" F32 motley_expressive_ask_real(Bool isCaught, Where where) {
  return readReal({"a number", isCaught, where});
}

extern "C" Chars motley_expressive_ask_string(Bool isCaught, Where where) {
  Question question{"a string", isCaught, where};
  std::optional<std::string_view> line = answerTo(question);
  Chars string = makeChars(line.value_or(""), where);
  if (std::ranges::any_of(elementsOf<char32_t>(string), isStrayByte)) reject(question, line);
  return string;
}

extern "C" I32 motley_expressive_ask_character(Bool isCaught, Where where) {
  Question question{"one character", isCaught, where};
  std::optional<std::string_view> line = answerTo(question);
  if (!line) return 0;
  std::string_view bare = trimmed(*line, Blanks);
  bool isQuoted = bare.size() > 2 && bare.front() == '\'' && bare.back() == '\'';
  if (auto character = soleCharacterOf(isQuoted ? bare.substr(1, bare.size() - 2) : *line))
    return static_cast<I32>(*character);
  reject(question, line);
  return 0;
}

extern "C" Bool motley_expressive_ask_boolean(Bool isCaught, Where where) {
  Question question{"true or false", isCaught, where};
  std::optional<std::string_view> line = answerTo(question);
  if (!line) return false;
  std::string_view word = trimmed(*line, Blanks);
  if (word == "true" || word == "True") return true;
  if (word != "false" && word != "False") reject(question, line);
  return false;
}

extern "C" Bool motley_expressive_was_refused() { return wasRefused; }

} // namespace motley::rt
