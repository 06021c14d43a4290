// The text of a float, laid out as .NET does it.
#include "runtime/Interface.h"
#include "runtime/core/Digits.h"

#include <algorithm>
#include <cmath>

namespace motley::rt {
namespace {

constexpr int LeastPositional = -4;
constexpr int GreatestPositional = 8;

char* writeWord(char* out, std::string_view word) { return std::ranges::copy(word, out).out; }

char* writeFloat(char* out, float value) {
  if (std::isnan(value)) return writeWord(out, "NaN");
  if (std::signbit(value)) *out++ = '-';
  if (std::isinf(value)) return writeWord(out, "Infinity");
  Digits digits = shortestDigits(value);
  bool isPositional = digits.exponent >= LeastPositional && digits.exponent <= GreatestPositional;
  return isPositional ? writePositional(out, digits) : writeScientific(out, digits, 'E');
}

} // namespace

extern "C" I64 motley_colonc_format_float(Scratch out, F32 value) {
  return writeFloat(out, value) - out;
}

} // namespace motley::rt
