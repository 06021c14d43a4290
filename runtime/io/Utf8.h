// UTF-8 that loses nothing: a byte that does not decode has a code point of its own.
#pragma once

#include <cstddef>
#include <string_view>

namespace motley::rt {

/// A stray byte b is read as StrayByteBase + b, which no valid text holds, and written back as b.
inline constexpr char32_t StrayByteBase = 0xDC00;
inline constexpr size_t MaxUtf8Length = 4;

constexpr bool isStrayByte(char32_t codePoint) {
  return codePoint >= StrayByteBase + 0x80 && codePoint <= StrayByteBase + 0xFF;
}
constexpr bool continuesCodePoint(char byte) { return (byte & 0xC0) == 0x80; }

/// Removes the first code point from text that is not empty.
char32_t takeCodePoint(std::string_view& text);
/// Writes a code point, or U+FFFD if it is none, and gives the end.
char* writeCodePoint(char* out, char32_t codePoint);

} // namespace motley::rt
