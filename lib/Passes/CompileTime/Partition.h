// Where to divide a function that is too large.
#pragma once

#include "motley/IR/Module.h"
#include "motley/Support/Budget.h"

namespace motley::passes {

/// In instructions: the size that a piece of straight code is kept to.
inline constexpr Budget PieceSize{600, /*least=*/4};

struct Piece {
  std::vector<ir::BlockId> blocks;
  size_t size = 0;
  bool isLoop = false;
};

/// Groups all blocks but the entry, in the order that control flows. A loop has a piece to itself,
/// so that it can be optimised without what surrounds it. In a recursion, though, the piece that
/// makes a call stays on the stack, so a large loop with calls is cut too.
std::vector<Piece> partition(const ir::Function& function, bool isRecursive);

} // namespace motley::passes
