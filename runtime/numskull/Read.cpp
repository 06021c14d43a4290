// Reads a byte, or a word that spells a number.
#include "runtime/numskull/Read.h"

#include "runtime/core/Error.h"
#include "runtime/core/Input.h"
#include "runtime/core/Scanning.h"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <span>

namespace motley::rt {
namespace {

InputFormat inputFormat = InputFormat::Words;

bool isSpace(int byte) { return byte == ' ' || (byte >= '\t' && byte <= '\r'); }

/// Empty at the end of input. A NUL follows it, and it is valid until the next call.
std::span<char> readWord(Where where) {
  static char* word = nullptr;
  static size_t capacity = 0;
  int byte = readByte(where);
  while (isSpace(byte)) byte = readByte(where);
  size_t size = 0;
  for (; byte != EndOfInput && !isSpace(byte); byte = readByte(where)) {
    if (size + 1 >= capacity) {
      capacity = std::max<size_t>(64, capacity * 2);
      void* larger = std::realloc(word, capacity);
      if (larger == nullptr) failForMemory(where);
      word = static_cast<char*>(larger);
    }
    word[size++] = static_cast<char>(byte);
    word[size] = '\0';
  }
  return {word, size};
}

// number := [sign] digits-with-at-most-one-point [('e' | 'E') [sign] digits]
bool spellsNumber(std::string_view text) {
  std::string_view points = inputFormat == InputFormat::WordsWithCommas ? ".," : ".";
  if (points.find(text.back()) != std::string_view::npos) return false;
  bool hasDigits = skipInteger(text);
  if (skipOneOf(text, points)) hasDigits |= skipDigits(text);
  return hasDigits && isOptionalExponent(text);
}

std::string_view hintFor(std::string_view word) {
  if (std::any_of(word.begin(), word.end(), isDigit))
    return "; write one like 12, -1.5 or 2e6, with spaces between numbers";
  return inputFormat == InputFormat::Words
             ? "; to read text, one byte at a time, pass -i FILE (or -i /dev/stdin)"
             : "; to read text, one byte at a time, pass -i without -t";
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

extern "C" F64 motley_read_cell(Where where) {
  if (inputFormat == InputFormat::Bytes) return readByte(where);
  std::span<char> letters = readWord(where);
  std::string_view word(letters.data(), letters.size());
  if (word.empty()) return EndOfInput;
  if (std::optional<double> number = shortWholeNumber(word)) return *number;
  if (!spellsNumber(word))
    fail(where, {"expected a number, but the input was ", quoted(word), hintFor(word)});

  std::replace(letters.begin(), letters.end(), ',', '.');
  double number = std::strtod(letters.data(), nullptr);
  if (std::isinf(number))
    fail(where, {"the input ", quoted(word), " is too large for a 64-bit float"});
  return number;
}

} // namespace motley::rt
