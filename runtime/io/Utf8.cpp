// Decoding and encoding one code point.
#include "runtime/io/Utf8.h"

#include <array>
#include <bit>

namespace motley::rt {
namespace {

constexpr char32_t Replacement = 0xFFFD;
/// The least code point that needs each number of bytes.
constexpr std::array<char32_t, MaxUtf8Length + 1> LeastOfLength{0, 0, 0x80, 0x800, 0x10000};

bool isScalarValue(char32_t codePoint) {
  return codePoint < 0xD800 || (codePoint > 0xDFFF && codePoint <= 0x10FFFF);
}

} // namespace

char32_t takeCodePoint(std::string_view& text) {
  auto lead = static_cast<unsigned char>(text.front());
  text.remove_prefix(1);
  if (lead < 0x80) return lead;

  size_t length = std::countl_one(lead);
  char32_t stray = StrayByteBase + lead;
  if (length < 2 || length > MaxUtf8Length || length - 1 > text.size()) return stray;
  char32_t codePoint = lead & (0x7F >> length);
  for (size_t at = 0; at < length - 1; ++at) {
    if (!continuesCodePoint(text[at])) return stray;
    codePoint = codePoint << 6 | (text[at] & 0x3F);
  }
  if (codePoint < LeastOfLength[length] || !isScalarValue(codePoint)) return stray;
  text.remove_prefix(length - 1);
  return codePoint;
}

char* writeCodePoint(char* out, char32_t codePoint) {
  if (codePoint < 0x80 || isStrayByte(codePoint)) {
    *out = static_cast<char>(codePoint);
    return out + 1;
  }
  if (!isScalarValue(codePoint)) codePoint = Replacement;
  size_t length = 2;
  while (length < MaxUtf8Length && codePoint >= LeastOfLength[length + 1]) ++length;
  for (size_t at = length - 1; at > 0; --at, codePoint >>= 6)
    out[at] = static_cast<char>(0x80 | (codePoint & 0x3F));
  out[0] = static_cast<char>(0xFF00 >> length | codePoint);
  return out + length;
}

} // namespace motley::rt
