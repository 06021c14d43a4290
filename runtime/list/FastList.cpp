// List operations where nothing is shared, there is room, and the piece is short. Once inlined, the
// layout is a constant. The header is written last, as the move before it could alias anything.
#include "runtime/list/General.h"
#include "runtime/list/ShortPiece.h"

#include <array>

namespace motley::rt {

static bool isShort(int64_t count, Layout layout) {
  return layout != Layout::Lists && count * elementSize(layout) <= BufferSlack;
}

static ShortPiece frontOf(List list) { return ShortPiece::at(dataOf<char>(list)); }

extern "C" void motley_list_retain(List list) { retain(list); }

extern "C" void motley_list_release(OwnedList list) { release(list); }

extern "C" List motley_list_unshare(OwnedList list, Layout layout, Where where) {
  if (list->references == 1 || list->length == 0) [[likely]]
    return list;
  return motley_list_reserve(list, 0, layout, where);
}

extern "C" List motley_list_clear(OwnedList list, Layout layout) {
  if (list->references != 1 || layout == Layout::Lists) [[unlikely]]
    return motley_list_clear_general(list);
  list->length = 0;
  return list;
}

extern "C" List motley_list_extend(OwnedList list, Layout layout, Where where) {
  int64_t length = list->length + 1;
  if (!canHold(list, length)) [[unlikely]]
    list = motley_list_reserve(list, 1, layout, where);
  list->length = length;
  return list;
}

extern "C" List motley_list_append(OwnedList list, List piece, Layout layout, Where where) {
  int64_t length = list->length + piece->length;
  if (!isShort(piece->length, layout) || !canHold(list, length)) [[unlikely]]
    return motley_list_append_general(list, piece, layout, where);
  frontOf(piece).storeAt(addressOf(list, list->length, layout));
  list->length = length;
  return list;
}

extern "C" List motley_list_prepend(OwnedList list, List piece, Layout layout, Where where) {
  int64_t added = piece->length;
  int64_t length = list->length + added;
  if (!isShort(length, layout) || !canHold(list, length)) [[unlikely]]
    return motley_list_prepend_general(list, piece, layout, where);
  ShortPiece moved = frontOf(list);
  frontOf(piece).storeAt(dataOf<char>(list));
  moved.storeAt(addressOf(list, added, layout));
  list->length = length;
  return list;
}

extern "C" Chars motley_list_append_text(OwnedChars chars, Text text, Where where) {
  int64_t length = chars->length + text->length;
  Word word = Word::at(dataOf<char>(text));
  if (!word.startsWithAscii(text->length) || !canHold(chars, length)) [[unlikely]]
    return motley_list_append_text_general(chars, text, where);
  word.widenTo(dataOf<char32_t>(chars) + chars->length);
  chars->length = length;
  return chars;
}

/// A literal for each ASCII character, so that walking through a string allocates nothing.
static List literalOf(char32_t ascii) {
  struct Literal {
    Buffer header{
        .references = 0, .length = 1, .capacity = 1, .layout = Layout::Bytes4, .sizeClass = 0};
    char32_t character = 0;
  };
  // Each has the next one as its spare bytes.
  static constexpr auto Literals = [] {
    std::array<Literal, 0x80 + 1> literals;
    for (char32_t code = 0; code < 0x80; ++code) literals[code].character = code;
    return literals;
  }();
  return const_cast<List>(&Literals[ascii].header);
}

extern "C" List motley_list_slice(List list, I64 begin, I64 end, Layout layout, Where where) {
  if (layout == Layout::Bytes4 && end - begin == 1 && dataOf<char32_t>(list)[begin] < 0x80)
    return literalOf(dataOf<char32_t>(list)[begin]);
  if (!isShort(end - begin, layout)) [[unlikely]]
    return motley_list_slice_general(list, begin, end, layout, where);
  List slice = motley_list_allocate_short(layout, where);
  ShortPiece::at(addressOf(list, begin, layout)).storeAt(dataOf<char>(slice));
  slice->length = end - begin;
  return slice;
}

extern "C" Bool motley_list_equal(List left, List right, Layout layout) {
  if (left->length != right->length) return false;
  int64_t size = right->length * elementSize(layout);
  if (size >= Word::Size)
    return __builtin_memcmp(dataOf<char>(left), dataOf<char>(right), size) == 0;
  Word difference{Word::at(dataOf<char>(left)).bytes ^ Word::at(dataOf<char>(right)).bytes};
  return difference.first(size) == 0;
}

} // namespace motley::rt
