// List operations where nothing is shared, there is room, and the piece is short. Once inlined, the
// layout is a constant. The header is written last, as the move before it could alias anything.
#include "runtime/list/AsciiLiterals.h"
#include "runtime/list/General.h"
#include "runtime/list/ShortPiece.h"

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
  if (list->references == 0 && list->length == 0) return list;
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
  char* end = addressOf(list, list->length, layout);
  if (piece->length == 1)
    Word::at(dataOf<char>(piece)).storeAt(end);
  else
    frontOf(piece).storeAt(end);
  list->length = length;
  return list;
}

extern "C" List motley_list_join(OwnedList first, OwnedList second, Layout layout, Where where) {
  int64_t length = first->length + second->length;
  if (!isShort(second->length, layout) || !canHold(first, length))
    return motley_list_join_general(first, second, layout, where);
  frontOf(second).storeAt(addressOf(first, first->length, layout));
  first->length = length;
  release(second);
  return first;
}

extern "C" List motley_list_prepend(OwnedList list, List piece, Layout layout, Where where) {
  int64_t added = piece->length;
  int64_t size = added * elementSize(layout);
  if (size == 0) return list;
  if (layout == Layout::Lists || size > Word::Size || list->references != 1 ||
      size > static_cast<int64_t>(list->gap)) [[unlikely]]
    return motley_list_prepend_general(list, piece, layout, where);
  // The word ends where the elements begin, and the header then covers the rest of it.
  Word last{Word::at(dataOf<char>(piece)).bytes << (Word::Size - size) * 8};
  Buffer header = *list;
  last.storeAt(dataOf<char>(list) - Word::Size);
  return slide(list, header, -added, layout);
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

// A small part is copied, so that it does not keep a large buffer alive.
extern "C" List motley_list_trim(OwnedList list, I64 begin, I64 end, Layout layout, Where where) {
  if (list->references == 1 && layout != Layout::Lists && 2 * (end - begin) >= list->length) {
    list->length = end;
    return slide(list, begin, layout);
  }
  List slice = motley_list_slice(list, begin, end, layout, where);
  release(list);
  return slice;
}

extern "C" List motley_list_remove(OwnedList list, I64 position, Layout layout, Where where) {
  bool isLast = position == list->length - 1;
  if (list->references != 1 || layout == Layout::Lists || (!isLast && position != 0)) [[unlikely]]
    return motley_list_remove_general(list, position, layout, where);
  if (!isLast) return slide(list, 1, layout);
  list->length = position;
  return list;
}

extern "C" Bool motley_list_equal(List left, List right, Layout layout) {
  if (left->length != right->length) return false;
  int64_t size = right->length * elementSize(layout);
  if (size >= Word::Size) {
    if (!frontOf(left).agreesWith(frontOf(right), size)) return false;
    return size <= BufferSlack ||
           __builtin_memcmp(dataOf<char>(left), dataOf<char>(right), size) == 0;
  }
  Word difference{Word::at(dataOf<char>(left)).bytes ^ Word::at(dataOf<char>(right)).bytes};
  return difference.first(size) == 0;
}

} // namespace motley::rt
