// What becomes of a reading when its variables widen, found without the chart.
#pragma once

#include "Chart.h"

namespace motley::expressive {

/// Gives a reading's parts the types that follow from those of its variables. False if an argument
/// no longer fits, which leaves the reading of no use.
bool retypeReading(ReadingId id, Tree& tree, const Vocabulary& vocabulary);

/// Whether widening can only take readings away from a value, and never reorders the rest. Its best
/// reading then stays the best for as long as its arguments fit.
bool keepsBestReading(const Passage& value, const Vocabulary& vocabulary);

} // namespace motley::expressive
