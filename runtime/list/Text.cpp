// Text and code points, made from bytes.
#include "runtime/io/Utf8.h"
#include "runtime/list/Buffer.h"
#include "runtime/list/General.h"

#include <algorithm>

namespace motley::rt {
namespace {

/// The list must have room for a code point for each byte.
Chars decodeOnto(OwnedChars chars, std::string_view utf8) {
  char32_t* end = dataOf<char32_t>(chars) + chars->length;
  while (!utf8.empty()) {
    if (static_cast<unsigned char>(utf8.front()) < 0x80) [[likely]] {
      *end++ = utf8.front();
      utf8.remove_prefix(1);
    } else {
      *end++ = takeCodePoint(utf8);
    }
  }
  chars->length = end - dataOf<char32_t>(chars);
  return chars;
}

} // namespace

Text makeText(std::string_view bytes, Where where) {
  return appendBytes(allocateBuffer(std::ssize(bytes), Layout::Bytes1, where), bytes, where);
}

Text appendBytes(OwnedText text, std::string_view bytes, Where where) {
  text = motley_list_reserve(text, std::ssize(bytes), Layout::Bytes1, where);
  std::copy(bytes.begin(), bytes.end(), dataOf<char>(text) + text->length);
  text->length += std::ssize(bytes);
  return text;
}

Chars makeChars(std::string_view utf8, Where where) {
  return decodeOnto(allocateBuffer(std::ssize(utf8), Layout::Bytes4, where), utf8);
}

extern "C" Chars motley_list_append_text_general(OwnedChars chars, Text text, Where where) {
  return decodeOnto(motley_list_reserve(chars, text->length, Layout::Bytes4, where), bytesOf(text));
}

} // namespace motley::rt
