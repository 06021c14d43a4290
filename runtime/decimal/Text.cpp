// Decimals to and from their digits.
#include "runtime/decimal/Rounding.h"
#include "runtime/io/Scanning.h"
#include "runtime/list/Buffer.h"

namespace motley::rt {
namespace {

/// Writes a magnitude of 64 to 97 bits, and gives the end.
[[gnu::noinline]] char* writeLong(char* out, UInt128 magnitude) {
  constexpr int LowerDigits = 15;
  constexpr auto Unit = static_cast<uint64_t>(PowersOfTen[LowerDigits]);
  auto lower = static_cast<uint64_t>(magnitude >> 64);
  uint64_t upper = divideWords(lower, static_cast<uint64_t>(magnitude), Unit);
  // A one in front keeps the lower part's zeros. It falls on the last digit of the upper part.
  char* last = out + motley_io_format_integer(out, static_cast<int64_t>(upper)) - 1;
  char covered = *last;
  motley_io_format_integer(last, static_cast<int64_t>(Unit + lower));
  *last = covered;
  return last + 1 + LowerDigits;
}

char* writeDigits(char* out, UInt128 magnitude) {
  if (magnitude > INT64_MAX) return writeLong(out, magnitude);
  return out + motley_io_format_integer(out, static_cast<int64_t>(magnitude));
}

/// An amount of money: its two digits after the point need no division and no formatter.
char* writeHundredths(char* out, uint64_t hundredths) {
  out += motley_io_format_integer(out, static_cast<int64_t>(hundredths / 100));
  *out++ = '.';
  *out++ = static_cast<char>('0' + hundredths % 100 / 10);
  *out++ = static_cast<char>('0' + hundredths % 10);
  return out;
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

/// Digits past the 128th bit cannot be kept, but they decide which way a tie rounds: so one more
/// digit says whether any of them is not a zero.
void takeDigits(Unrounded& value, std::string_view text, const char* fraction) {
  bool hasMore = false;
  for (const char& character : text) {
    if (!isDigit(character)) continue;
    if (value.magnitude >> 128 == 0 && value.scale <= MaxScale) {
      value.magnitude = value.magnitude * 10 + (character - '0');
      value.scale += int{&character >= fraction};
    } else {
      hasMore |= character != '0';
    }
  }
  if (!hasMore) return;
  value.magnitude = value.magnitude * 10 + 1;
  ++value.scale;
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
    takeDigits(value, text, fraction.data());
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
  UInt128 magnitude = magnitudeOf(coefficient);
  if (value.high == 2) return writeHundredths(end, static_cast<uint64_t>(magnitude)) - out;
  if (scaleOf(value) == 0) return writeDigits(end, magnitude) - out;
  UInt128 unit = PowersOfTen[scaleOf(value)];
  UInt128 whole = (magnitude | unit) <= UINT64_MAX
                      ? static_cast<uint64_t>(magnitude) / static_cast<uint64_t>(unit)
                      : magnitude / unit;
  // A one in front keeps the fraction's zeros, and makes room for the point.
  char* point = writeDigits(end, whole);
  end = writeDigits(point, magnitude - whole * unit + unit);
  *point = '.';
  return end - out;
}

} // namespace motley::rt
