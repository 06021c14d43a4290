// Decimals to and from their digits.
#include "runtime/decimal/Rounding.h"
#include "runtime/io/Scanning.h"
#include "runtime/list/Buffer.h"

#include <charconv>

namespace motley::rt {
namespace {

/// Writes a magnitude with zeros in front to make at least `width` digits, and gives the end.
char* writeDigits(char* out, UInt128 magnitude, int width) {
  if (magnitude > UINT64_MAX) {
    UInt128 upper = magnitude / PowersOfTen[DigitsPerWord];
    out = writeDigits(out, upper, width - DigitsPerWord);
    return writeDigits(out, magnitude - upper * PowersOfTen[DigitsPerWord], DigitsPerWord);
  }
  for (; width > 1 && magnitude < PowersOfTen[width - 1]; --width) *out++ = '0';
  return std::to_chars(out, out + DigitsPerWord + 1, static_cast<uint64_t>(magnitude)).ptr;
}

/// Removes a `+` or `-` from the front or else the back, and says whether it was a minus.
bool takeSign(std::string_view& text) {
  for (char sign : {'+', '-'}) {
    if (text.starts_with(sign))
      text.remove_prefix(1);
    else if (text.ends_with(sign))
      text.remove_suffix(1);
    else
      continue;
    return sign == '-';
  }
  return false;
}

/// The digits of a text so short that they fit one word, which spares it the wide arithmetic.
uint64_t wordOf(std::string_view text) {
  uint64_t word = 0;
  for (char character : text)
    if (isDigit(character)) word = (word * 10) + (character - '0');
  return word;
}

/// Digits past the 128th bit cannot be kept, but they decide which way a tie rounds.
void appendDigit(Unrounded& value, int digit, bool isFraction) {
  if (value.magnitude >> 128 == 0 && value.scale <= MaxScale) {
    value.magnitude = value.magnitude * 10 + digit;
    value.scale += int{isFraction};
  } else if (digit != 0) {
    value.tail = Tail::BelowHalf;
  }
}

} // namespace

std::optional<Decimal> parseDecimal(std::string_view text) {
  text = trimmed(text, " \t");
  Unrounded value{.isNegative = takeSign(text)};
  std::string_view rest = text;
  bool hasDigits = skipGroupedDigits(rest);
  bool hasPoint = skipOneOf(rest, ".");
  std::string_view fraction = rest;
  if (hasPoint) hasDigits |= skipDigits(rest);
  if (!hasDigits || !rest.empty()) return std::nullopt;

  if (text.size() <= DigitsPerWord) {
    value.magnitude = wordOf(text);
    value.scale = static_cast<int>(fraction.size());
  } else {
    for (const char& character : text)
      if (isDigit(character)) appendDigit(value, character - '0', &character >= fraction.data());
  }
  return fit(value);
}

extern "C" Decimal motley_decimal_from_digits(Text digits) {
  return parseDecimal(bytesOf(digits)).value_or(Decimal{});
}

extern "C" I64 motley_decimal_format(Scratch out, Decimal value) {
  if (value.high == 0) return motley_io_format_integer(out, value.low);
  char* end = out;
  Int128 coefficient = coefficientOf(value);
  if (coefficient < 0) *end++ = '-';
  int scale = scaleOf(value);
  end = writeDigits(end, magnitudeOf(coefficient), scale + 1);
  if (scale == 0) return end - out;
  // One move of fixed size makes room for the point; the scratch space is large enough for it.
  char* point = end - scale;
  __builtin_memmove(point + 1, point, MaxScale);
  *point = '.';
  return end + 1 - out;
}

} // namespace motley::rt
