// Ranges and literals, and changes to a run of elements.
#include "runtime/core/Error.h"
#include "runtime/list/Buffer.h"

#include <algorithm>
#include <cstring>

namespace motley::rt {

extern "C" Numbers motley_expressive_range(I64 first, I64 last, Where where) {
  I64 count = 0;
  if (first <= last &&
      (__builtin_sub_overflow(last, first, &count) || __builtin_add_overflow(count, 1, &count)))
    failForMemory(where);
  Numbers numbers = allocateBuffer(count, Layout::Bytes8, where);
  numbers->length = count;
  for (I64 at = 0; at < count; ++at) dataOf<I64>(numbers)[at] = first + at;
  return numbers;
}

extern "C" List motley_expressive_unpack(List /*model*/, Text bytes, Layout layout, Where where) {
  I64 count = bytes->length / elementSize(layout);
  List list = allocateBuffer(count, layout, where);
  list->length = count;
  std::ranges::copy(bytesOf(bytes), dataOf<char>(list));
  return list;
}

extern "C" List motley_expressive_splice(OwnedList list, List piece, I64 position, Layout layout,
                                         Where where) {
  if (position == 0) return motley_list_prepend(list, piece, layout, where);
  int64_t after = list->length - position;
  list = motley_list_append(list, piece, layout, where);
  if (after == 0) return list;
  std::memmove(addressOf(list, position + piece->length, layout), addressOf(list, position, layout),
               after * elementSize(layout));
  std::memcpy(addressOf(list, position, layout), dataOf<char>(piece),
              piece->length * elementSize(layout));
  return list;
}

extern "C" List motley_expressive_cut(OwnedList list, I64 begin, I64 end, Layout layout,
                                      Where where) {
  int64_t count = end - begin;
  if (count == 0) return list;
  if (count == 1) return motley_list_remove(list, begin, layout, where);
  if (list->references != 1 || 2 * count > list->length)
    return begin == 0 ? motley_list_trim(list, end, list->length, layout, where)
                      : motley_list_trim(list, 0, begin, layout, where);
  if (layout == Layout::Lists)
    std::for_each(dataOf<List>(list) + begin, dataOf<List>(list) + end, release);
  if (begin == 0) return slide(list, count, layout);
  list->length = begin;
  return list;
}

} // namespace motley::rt
