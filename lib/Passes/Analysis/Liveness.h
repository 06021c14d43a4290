// Which locals hold a value that may yet be read.
#pragma once

#include "motley/IR/Module.h"

#include <llvm/ADT/ArrayRef.h>
#include <llvm/ADT/STLFunctionalExtras.h>

namespace motley::passes {

/// The work is the total length of the live ranges, not blocks times locals. The locals that a
/// budget leaves untracked count as live everywhere.
class Liveness {
public:
  Liveness(const ir::Function& function, llvm::function_ref<bool(ir::LocalId)> isOfInterest);

  bool isTracked(ir::LocalId local) const {
    return isTracked_.contains(local) && isTracked_[local];
  }
  bool isLiveAt(ir::BlockId block, ir::LocalId local) const;
  bool isLiveAfter(const ir::Block& block, ir::LocalId local) const;
  /// The tracked locals that are live where the block starts, in increasing order.
  llvm::ArrayRef<ir::LocalId> liveAt(ir::BlockId block) const { return liveIn_[block]; }

private:
  IdVector<ir::LocalId, bool> isTracked_;
  IdVector<ir::BlockId, llvm::SmallVector<ir::LocalId, 2>> liveIn_;
};

} // namespace motley::passes
