// The room that a list has at each end, for the operations that use it.
#pragma once

#include "runtime/list/Buffer.h"
#include "runtime/list/ShortPiece.h"

#include <algorithm>
#include <cstring>

namespace motley::rt {

/// As motley_list_reserve, but if memory runs out it gives null and the list stays as it was.
List tryToReserve(OwnedList list, int64_t extra, Layout layout);
/// An equal list that nothing else shares, with a gap of at least `extra` elements.
List reserveFront(OwnedList list, int64_t extra, Layout layout, Where where);

/// Copies elements into a place where there are none yet, and after which there are none.
inline void copyElements(char* to, const char* from, int64_t count, Layout layout) {
  int64_t size = count * elementSize(layout);
  if (size <= BufferSlack)
    ShortPiece::at(from).storeAt(to);
  else
    std::memmove(to, from, size);
}

inline void retainElements(List list, int64_t begin, int64_t end, Layout layout) {
  if (layout == Layout::Lists)
    std::for_each(dataOf<List>(list) + begin, dataOf<List>(list) + end, retain);
}

/// Adds some of the elements of `from`, for which `list` has room.
inline List appendRange(OwnedList list, List from, int64_t begin, int64_t end, Layout layout) {
  int64_t length = list->length;
  retainElements(from, begin, end, layout);
  copyElements(addressOf(list, length, layout), addressOf(from, begin, layout), end - begin,
               layout);
  list->length = length + end - begin;
  return list;
}

} // namespace motley::rt
