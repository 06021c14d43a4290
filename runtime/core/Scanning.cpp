// The mark at the start of the input.
#include "runtime/core/Scanning.h"

#include "runtime/core/Input.h"

#include <array>
#include <utility>

namespace motley::rt {

void skipByteOrderMark(Where where) {
  static bool isAtStart = true;
  if (!std::exchange(isAtStart, false)) return;
  constexpr std::array Mark{0xEF, 0xBB, 0xBF};
  for (int at = 0; at < std::ssize(Mark); ++at)
    if (peekByte(where, at) != Mark[at]) return;
  for (size_t taken = 0; taken < Mark.size(); ++taken) readByte(where);
}

} // namespace motley::rt
