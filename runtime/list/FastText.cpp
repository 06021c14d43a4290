// Short pieces of text, put straight where they belong.
#include "runtime/list/AsciiLiterals.h"
#include "runtime/list/General.h"
#include "runtime/list/ShortPiece.h"

namespace motley::rt {

extern "C" Chars motley_list_append_text(OwnedChars chars, Text text, Where where) {
  int64_t length = chars->length + text->length;
  Word word = Word::at(dataOf<char>(text));
  if (!word.startsWithAscii(text->length) || !canHold(chars, length)) [[unlikely]]
    return motley_list_append_text_general(chars, text, where);
  word.widenTo(dataOf<char32_t>(chars) + chars->length);
  chars->length = length;
  return chars;
}

extern "C" List motley_list_append_integer(OwnedList list, I64 value, Layout layout, Where where) {
  int64_t length = list->length;
  if (!isShortNumber(value) || !canHold(list, length + 2)) [[unlikely]]
    return motley_list_append_integer_general(list, value, layout, where);
  auto [digits, count] = spellShortNumber(value);
  if (layout == Layout::Bytes1) {
    digits.storeAt(dataOf<char>(list) + length);
  } else {
    dataOf<char32_t>(list)[length] = digits.first(1);
    if (count == 2) dataOf<char32_t>(list)[length + 1] = digits.bytes >> 8;
  }
  list->length = length + count;
  return list;
}

extern "C" Chars motley_list_append_character(OwnedChars chars, I32 character, Where where) {
  int64_t length = chars->length;
  if (character < 0) [[unlikely]]
    return chars;
  if (!canHold(chars, length + 1)) [[unlikely]]
    chars = motley_list_reserve(chars, 1, Layout::Bytes4, where);
  dataOf<char32_t>(chars)[length] = character;
  chars->length = length + 1;
  return chars;
}

extern "C" Chars motley_list_of_character(I32 character, Where where) {
  if (character >= 0 && character < 0x80) [[likely]]
    return literalOf(character);
  return motley_list_of_character_general(character, where);
}

extern "C" I32 motley_list_sole_character(Chars chars) {
  return chars->length == 1 ? dataOf<I32>(chars)[0] : chars->length == 0 ? -1 : -2;
}

} // namespace motley::rt
