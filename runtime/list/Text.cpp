// Text and code points, made from bytes.
#include "runtime/io/Utf8.h"
#include "runtime/list/AsciiLiterals.h"
#include "runtime/list/ShortPiece.h"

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

constexpr decltype(motley_list_ascii_literals) motley_list_ascii_literals = [] {
  std::array<AsciiLiteral, 0x80 + 1> literals;
  for (char32_t code = 0; code < 0x80; ++code) literals[code].character = code;
  return literals;
}();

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

extern "C" List motley_list_append_integer_general(OwnedList list, I64 value, Layout layout,
                                                   Where where) {
  std::array<char, ScratchCapacity> digits;
  int64_t count = motley_io_format_integer(digits.data(), value);
  int64_t length = list->length;
  if (!canHold(list, length + count)) list = motley_list_reserve(list, count, layout, where);
  // By words, as they were written: a wider read would have to wait for them.
  for (int64_t at = 0; at < count; at += Word::Size) {
    Word word = Word::at(&digits[at]);
    if (layout == Layout::Bytes1)
      word.storeAt(dataOf<char>(list) + length + at);
    else
      word.widenTo(dataOf<char32_t>(list) + length + at);
  }
  list->length = length + count;
  return list;
}

extern "C" Chars motley_list_of_character_general(I32 character, Where where) {
  return motley_list_append_character(allocateBuffer(1, Layout::Bytes4, where), character, where);
}

} // namespace motley::rt
