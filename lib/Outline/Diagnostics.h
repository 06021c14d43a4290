// The shared warnings. Each language supplies the advice.
#pragma once

#include "motley/Support/Diagnostics.h"

namespace motley::outline::diag {

using Words = std::string_view;

inline constexpr StrictWarning<Words, Words> StuckLoop{
    "stuck-loop", "nothing in this loop changes {}, so once it repeats it never ends; change that "
                  "inside the loop, or write {} if it should not end"};
inline constexpr StrictWarning<Words, Words> OverwrittenCounter{
    "overwritten-counter",
    "this overwrites '{}', the counter of a loop that calls this function; {}, or if the loop "
    "should go on from the new value, have the loop itself store that"};
inline constexpr Note<> CalledByLoop{"called-by-loop", "the loop reaches it by this call"};
inline constexpr StrictWarning<Words, Words> LostParameterChange{
    "lost-parameter-change",
    "'{}' is a copy of the argument, so this change is lost; {}, or else remove the change"};
inline constexpr StrictWarning<Words, Words> LostIteratorChange{
    "lost-iterator-change",
    "'{}' is a copy of the element, so this change is lost; {}, or else remove the change"};

} // namespace motley::outline::diag
