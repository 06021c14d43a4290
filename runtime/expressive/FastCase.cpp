// Letter case. The compiler supplies the mappings beyond ASCII, so the runtime needs no table.
#include "runtime/list/Buffer.h"

namespace motley::rt {

static I32 lookUp(I32 character, Chars pairs) {
  const I32* pair = dataOf<I32>(pairs);
  for (I64 count = pairs->length / 2; count > 1; count -= count / 2)
    if (pair[count / 2 * 2] <= character) pair += count / 2 * 2;
  return pair[0] == character ? pair[1] : character;
}

extern "C" I32 motley_expressive_uppercase(I32 character, Chars pairs) {
  if (character >= 0x80) [[unlikely]]
    return lookUp(character, pairs);
  return character >= 'a' && character <= 'z' ? character - 'a' + 'A' : character;
}

extern "C" I32 motley_expressive_lowercase(I32 character, Chars pairs) {
  if (character >= 0x80) [[unlikely]]
    return lookUp(character, pairs);
  return character >= 'A' && character <= 'Z' ? character - 'A' + 'a' : character;
}

} // namespace motley::rt
