// The list operations of Expressive that are short enough to belong in a hot loop.
#include "runtime/list/Buffer.h"

namespace motley::rt {

extern "C" I64 motley_expressive_order(Chars left, Chars right) {
  I64 shared = left->length < right->length ? left->length : right->length;
  for (I64 at = 0; at < shared; ++at)
    if (I64 difference = dataOf<I32>(left)[at] - dataOf<I32>(right)[at]) return difference;
  return left->length - right->length;
}

} // namespace motley::rt
