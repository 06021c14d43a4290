// Adding and dropping elements in time that depends on them, and not on the rest of the list.
#include "runtime/list/Room.h"

namespace motley::rt {

extern "C" List motley_list_append_or_keep(OwnedList list, List piece, Layout layout) {
  int64_t added = piece->length;
  List roomy = tryToReserve(list, added, layout);
  if (roomy == nullptr) return list;
  return appendRange(roomy, piece == list ? roomy : piece, 0, added, layout);
}

extern "C" List motley_list_prepend_general(OwnedList list, List piece, Layout layout,
                                            Where where) {
  if (piece == list) return motley_list_append_general(list, piece, layout, where);
  int64_t added = piece->length;
  if (added == 0) return list;
  list = slide(reserveFront(list, added, layout, where), -added, layout);
  std::memcpy(dataOf<char>(list), dataOf<char>(piece), added * elementSize(layout));
  retainElements(piece, 0, added, layout);
  return list;
}

extern "C" List motley_list_join_general(OwnedList first, OwnedList second, Layout layout,
                                         Where where) {
  // Below this, keeping the first list's spare room is worth more than the copy.
  constexpr int64_t LongPiece = 256;
  bool keepsSecond = second->references == 1 && second->length > LongPiece + 2 * first->length;
  List joined = keepsSecond ? motley_list_prepend_general(second, first, layout, where)
                            : motley_list_append_general(first, second, layout, where);
  release(keepsSecond ? first : second);
  return joined;
}

extern "C" List motley_list_remove_general(OwnedList list, I64 position, Layout layout,
                                           Where where) {
  list = motley_list_reserve(list, 0, layout, where);
  if (layout == Layout::Lists) release(dataOf<List>(list)[position]);
  int64_t after = list->length - 1 - position;
  if (position < after) {
    std::memmove(addressOf(list, 1, layout), dataOf<char>(list), position * elementSize(layout));
    return slide(list, 1, layout);
  }
  copyElements(addressOf(list, position, layout), addressOf(list, position + 1, layout), after,
               layout);
  --list->length;
  return list;
}

} // namespace motley::rt
