// The shortest digits of a float, which each language then lays out in its own way.
#pragma once

#include <array>
#include <string_view>

namespace motley::rt {

/// d.ddd times 10^exponent, with no trailing zeros (but zero is one digit).
struct Digits {
  std::array<char, 20> storage;
  int count;
  int exponent;

  std::string_view view() const { return {storage.data(), static_cast<size_t>(count)}; }
};

/// The fewest digits that read back as the magnitude of a finite value; the nearest such.
Digits shortestDigits(double value);
Digits shortestDigits(float value);

char* writeText(char* out, std::string_view text);
/// Writes `NaN`, or else a sign and then `Infinity` or what `writeMagnitude` does. Gives the end.
char* writeFloat(char* out, float value, char* (*writeMagnitude)(char* out, float magnitude));

/// Writes `123000`, `1.5` or `0.001`, and gives the end.
char* writePositional(char* out, const Digits& digits);
/// Writes `1.5e+06` or `1E-45`, with a sign and at least two exponent digits, and gives the end.
char* writeScientific(char* out, const Digits& digits, char exponentLetter);

} // namespace motley::rt
