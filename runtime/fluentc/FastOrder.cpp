// Alphabetical order, the same in every locale.
#include "runtime/list/Buffer.h"

#include <algorithm>

namespace motley::rt {

/// Punctuation comes first, then digits, then letters of either case, then all beyond ASCII.
static char32_t rankOf(char32_t character) {
  constexpr char32_t GroupSize = 0x80;
  if (character >= 'A' && character <= 'Z') character += 'a' - 'A';
  if (character >= '0' && character <= '9') return character + GroupSize;
  bool isLetter = (character >= 'a' && character <= 'z') || character >= GroupSize;
  return isLetter ? character + GroupSize : character;
}

extern "C" Bool motley_fluentc_precedes(Chars left, Chars right) {
  const char32_t* first = dataOf<char32_t>(left);
  const char32_t* second = dataOf<char32_t>(right);
  // Between strings that differ only in case, the first difference decides: small before capital.
  int byCase = 0;
  for (int64_t at = 0; at < std::min(int64_t{left->length}, int64_t{right->length}); ++at) {
    if (first[at] == second[at]) continue;
    if (rankOf(first[at]) != rankOf(second[at])) return rankOf(first[at]) < rankOf(second[at]);
    if (byCase == 0) byCase = first[at] > second[at] ? -1 : 1;
  }
  return left->length != right->length ? left->length < right->length : byCase < 0;
}

} // namespace motley::rt
