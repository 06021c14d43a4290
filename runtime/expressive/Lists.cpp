// Lists that are made whole: ranges and literals.
#include "runtime/core/Error.h"
#include "runtime/list/Buffer.h"

#include <algorithm>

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

} // namespace motley::rt
