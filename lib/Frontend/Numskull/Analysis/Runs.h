// Lines that work on the same few chains, whose cells can stay in variables from the first to the
// last. A chain cannot be copied from, so scripts do all their arithmetic on an element in place.
#pragma once

#include "Syntax/Tree.h"

#include <vector>

namespace motley::numskull {

bool isSameChain(const Left& one, const Left& other);

struct ChainUse {
  const Left* chain;
  bool isWritten = false;
};

/// It has no calls, no bracket leads in or out of it, and it writes no link of its chains by name.
struct Run {
  LineId begin;
  LineId end;
  llvm::SmallVector<ChainUse, 2> chains; ///< All that it has.
};

/// In order, and apart.
std::vector<Run> findRuns(const Tree& tree);

} // namespace motley::numskull
