// Numbers and characters, as Numskull prints them.
#include "runtime/numskull/Print.h"

#include "runtime/core/Error.h"
#include "runtime/io/Digits.h"
#include "runtime/io/Utf8.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace motley::rt {

constinit OutputStream* motley_numskull_output = &motley_io_standard_output;

namespace {

// A number is printed with no exponent if its first digit stands for a power of ten in this range.
constexpr int MinPlainExponent = -4;
constexpr int MaxPlainExponent = 5;
constexpr int64_t MaxPlainWhole = 999'999;

constinit OutputStream* console = &motley_io_standard_output;
OutputStream* file = nullptr;
OutputStream alwaysFull;

char* writeNumber(char* out, double value) {
  if (std::isnan(value)) return std::copy_n("NaN", 3, out);
  if (std::isinf(value)) return std::copy_n(value > 0 ? "+Inf" : "-Inf", 4, out);
  if (std::signbit(value)) *out++ = '-';
  Digits digits = shortestDigits(value);
  bool isPlain = digits.exponent >= MinPlainExponent && digits.exponent <= MaxPlainExponent;
  return isPlain ? writePositional(out, digits) : writeScientific(out, digits, 'e');
}

/// Whether cutting off the fraction leaves a code point that UTF-8 can hold.
bool isCharacter(double value) {
  return (value > -1 && value < 0xD800) || (value >= 0xE000 && value < 0x11'0000);
}

} // namespace

void printToFile(OutputStream& stream, bool alsoToConsole) {
  file = &stream;
  if (!alsoToConsole) console = nullptr;
  motley_numskull_output = alsoToConsole ? &alwaysFull : file;
}

extern "C" I64 motley_numskull_format_cell(Scratch out, F64 value) {
  return writeNumber(out, value) - out;
}

extern "C" void motley_numskull_print_number(I64 whole, F64 value) {
  std::array<char, ScratchCapacity> text;
  size_t size = whole >= -MaxPlainWhole && whole <= MaxPlainWhole
                    ? motley_io_format_integer(text.data(), whole)
                    : motley_numskull_format_cell(text.data(), value);
  for (OutputStream* stream : {file, console})
    if (stream != nullptr) write(*stream, {text.data(), size});
}

extern "C" void motley_numskull_print_character_general(F64 value, Where where) {
  std::array<char, ScratchCapacity> text;
  if (!isCharacter(value))
    fail(where, {"cannot print ",
                 {text.data(), writeNumber(text.data(), value)},
                 " as a character; the code points are 0 to 55295 and 57344 to 1114111"});
  auto codePoint = static_cast<char32_t>(value);
  std::string_view utf8(text.data(), writeCodePoint(text.data(), codePoint));
  auto byte = static_cast<char>(codePoint);
  if (file != nullptr) write(*file, codePoint <= 0xFF ? std::string_view(&byte, 1) : utf8);
  if (console != nullptr) write(*console, utf8);
}

} // namespace motley::rt
