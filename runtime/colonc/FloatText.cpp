// The text of a float, laid out as .NET does it.
#include "runtime/Interface.h"
#include "runtime/io/Digits.h"

namespace motley::rt {
namespace {

constexpr int LeastPositional = -4;
constexpr int GreatestPositional = 8;

char* writeMagnitude(char* out, float value) {
  Digits digits = shortestDigits(value);
  bool isPositional = digits.exponent >= LeastPositional && digits.exponent <= GreatestPositional;
  return isPositional ? writePositional(out, digits) : writeScientific(out, digits, 'E');
}

} // namespace

extern "C" I64 motley_colonc_format_float(Scratch out, F32 value) {
  return writeFloat(out, value, writeMagnitude) - out;
}

} // namespace motley::rt
