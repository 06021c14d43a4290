// The messages that only an editor shows.
#pragma once

#include "motley/Support/Diagnostics.h"

namespace motley::editor::diag {

inline constexpr StrictWarning<> JumpHasMoved{"jump-has-moved",
                                              "since an edit, this jump lands somewhere else"};
inline constexpr Note<> JumpLandedHere{"jump-landed-here", "it used to land here"};
inline constexpr StrictWarning<> JumpNoLongerLeaves{
    "jump-no-longer-leaves", "since an edit, this jump is too short to end the script"};

} // namespace motley::editor::diag
