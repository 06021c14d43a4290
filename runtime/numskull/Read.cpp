// Reads a byte, or a word that spells a number.
#include "runtime/numskull/Read.h"

#include "runtime/io/Input.h"
#include "runtime/io/Refusal.h"
#include "runtime/io/Scanning.h"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <span>

namespace motley::rt {
namespace {

InputFormat inputFormat = InputFormat::Words;

// number := [sign] digits-with-at-most-one-point [('e' | 'E') [sign] digits]
bool spellsNumber(std::string_view text) {
  std::string_view points = inputFormat == InputFormat::WordsWithCommas ? ".," : ".";
  if (points.find(text.back()) != std::string_view::npos) return false;
  bool hasDigits = skipInteger(text);
  if (skipOneOf(text, points)) hasDigits |= skipDigits(text);
  return hasDigits && isOptionalExponent(text);
}

std::string_view adviceOn(std::string_view word) {
  if (std::ranges::none_of(word, isDigit))
    return inputFormat == InputFormat::Words
               ? "to read text, one byte at a time, pass -i FILE (or -i /dev/stdin)"
               : "to read text, one byte at a time, pass -i without -t";
  // Two commas are more likely a list than a fraction.
  std::string_view advice = std::ranges::count(word, ',') < 2 ? adviceOnNumber(word) : "";
  return advice.empty() ? "write one like 12, -1.5 or 2e6, with spaces between numbers" : advice;
}

/// Most input is short runs of digits, which need no rounding and no strtod.
std::optional<double> shortWholeNumber(std::string_view word) {
  constexpr size_t MaxExactDigits = 15;
  if (word.size() > MaxExactDigits) return std::nullopt;
  int64_t number = 0;
  for (char digit : word) {
    if (!isDigit(digit)) return std::nullopt;
    number = (number * 10) + (digit - '0');
  }
  return static_cast<double>(number);
}

} // namespace

void setInputFormat(InputFormat format) { inputFormat = format; }

extern "C" F64 motley_numskull_read_cell(Where where) {
  if (inputFormat == InputFormat::Bytes) return readByte(where);
  std::span<char> letters = readWord(where);
  std::string_view word(letters.data(), letters.size());
  if (word.empty()) return EndOfInput;
  if (std::optional<double> number = shortWholeNumber(word)) return *number;
  if (!spellsNumber(word)) refuse(where, "a number", word, adviceOn(word));

  std::replace(letters.begin(), letters.end(), ',', '.');
  double number = std::strtod(letters.data(), nullptr);
  if (std::isinf(number)) refuse(where, "a number that fits in a 64-bit float", word);
  return number;
}

} // namespace motley::rt
