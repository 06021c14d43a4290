// The sizes, in instructions, that bound the time spent on a script. They are together because each
// pass must be able to take what the one before it makes: else a loop that had just been improved
// would be too large for the next, and end up slower than if it had been left alone.
#pragma once

#include "motley/Passes/Pipeline.h"
#include "motley/Support/Budget.h"

namespace motley::passes {

/// The most that `inline` lets a loop, or a function that is called repeatedly, grow to.
inline constexpr Budget MaxInlinedRegion{3000};

/// The largest such region that `speculate` copies, and all of them together. It first cuts the
/// blocks, which adds a little.
inline constexpr Budget MaxSpeculatedRegion{3500};
inline constexpr Budget MaxSpeculatedTotal{12'000};
static_assert(MaxInlinedRegion.usual() < MaxSpeculatedRegion.usual());

/// The largest innermost loop that `hoist-unshare` copies.
inline constexpr Budget MaxUnsharedLoop{600};

/// The largest loop that `split` keeps in one function, where its variables can have registers. A
/// speculated one has a general version, a narrow one, and narrow ones of its inner loops.
inline constexpr Budget MaxWholeLoop{12'000};
static_assert(3 * MaxSpeculatedRegion.usual() <= MaxWholeLoop.usual() &&
              2 * MaxUnsharedLoop.usual() <= MaxWholeLoop.usual());

// `mark-hot` passes over a function that does not fit its budget, which the tiers also need to
// know.
static_assert(MaxWholeLoop.usual() < MaxOptimisedSize.usual());

} // namespace motley::passes
