// Shortest digits, from std::to_chars, and the two ways to lay them out.
#include "runtime/io/Digits.h"

#include "runtime/Interface.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace motley::rt {
namespace {

template <typename Float>
Digits digitsOf(Float value) {
  std::array<char, 32> text;
  const char* end = std::to_chars(text.data(), text.data() + text.size(), std::abs(value),
                                  std::chars_format::scientific)
                        .ptr;
  Digits digits{};
  const char* at = text.data();
  for (; *at != 'e'; ++at)
    if (*at != '.') digits.storage[digits.count++] = *at;
  bool isNegative = at[1] == '-';
  for (at += 2; at != end; ++at) digits.exponent = digits.exponent * 10 + (*at - '0');
  if (isNegative) digits.exponent = -digits.exponent;
  return digits;
}

/// Writes the digits, with a point after the first `whole` if any follow.
char* writeWithPoint(char* out, const Digits& digits, int whole) {
  for (int at = 0; at < digits.count; ++at) {
    if (at == whole) *out++ = '.';
    *out++ = digits.storage[at];
  }
  return out;
}

} // namespace

// Up to 2^53 no shorter number is near enough to a whole one.
Digits shortestDigits(double value) {
  double magnitude = std::abs(value);
  auto whole = magnitude <= 0x1p53 ? static_cast<int64_t>(magnitude) : 0;
  if (whole == 0 || static_cast<double>(whole) != magnitude) return digitsOf(value);
  std::array<char, ScratchCapacity> text;
  Digits digits{.count = static_cast<int>(motley_io_format_integer(text.data(), whole))};
  digits.exponent = digits.count - 1;
  std::copy_n(text.begin(), digits.storage.size(), digits.storage.begin());
  while (text[digits.count - 1] == '0') --digits.count;
  return digits;
}

Digits shortestDigits(float value) { return digitsOf(value); }

char* writeText(char* out, std::string_view text) { return std::ranges::copy(text, out).out; }

char* writeFloat(char* out, float value, char* (*writeMagnitude)(char* out, float magnitude)) {
  if (std::isnan(value)) return writeText(out, "NaN");
  if (std::signbit(value)) *out++ = '-';
  return std::isinf(value) ? writeText(out, "Infinity") : writeMagnitude(out, std::abs(value));
}

char* writePositional(char* out, const Digits& digits) {
  int whole = digits.exponent + 1;
  if (whole > 0) return std::fill_n(writeWithPoint(out, digits, whole), whole - digits.count, '0');
  *out++ = '0';
  *out++ = '.';
  return std::copy_n(digits.storage.begin(), digits.count, std::fill_n(out, -whole, '0'));
}

char* writeScientific(char* out, const Digits& digits, char exponentLetter) {
  out = writeWithPoint(out, digits, 1);
  *out++ = exponentLetter;
  *out++ = digits.exponent < 0 ? '-' : '+';
  int exponent = std::abs(digits.exponent);
  if (exponent >= 100) *out++ = static_cast<char>('0' + exponent / 100);
  *out++ = static_cast<char>('0' + exponent / 10 % 10);
  *out++ = static_cast<char>('0' + exponent % 10);
  return out;
}

} // namespace motley::rt
