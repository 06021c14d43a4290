// Which parts of each chain look like whole numbers. A wrong guess costs speed, never correctness.
#pragma once

#include "Cells.h"

#include <cmath>

namespace motley::numskull {

inline bool isWhole(double number) { return number == std::floor(number); }

struct ChainGuess {
  bool areEarlierLinksWhole = true; ///< All but the last.
  bool isLastLinkWhole = true;
  bool holdsWhole = true; ///< What the script stores through chains with this base.

  bool isAddressWhole(const Left& chain) const {
    return isWhole(chain.base.value) && areEarlierLinksWhole && isLastLinkWhole;
  }
};

class Wholeness {
public:
  Wholeness(const Tree& tree, const Cells& cells);

  /// The chain is one of the tree's own.
  ChainGuess of(const Left& chain) const { return guesses_.lookup(&chain); }

private:
  llvm::DenseMap<const Left*, ChainGuess> guesses_;
};

} // namespace motley::numskull
