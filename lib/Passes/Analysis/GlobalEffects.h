// Which globals a call may touch.
#pragma once

#include "CallGraph.h"

#include <llvm/ADT/BitVector.h>

namespace motley::passes {

/// The globals that each function, with all that it calls, may read and write.
class GlobalEffects {
public:
  explicit GlobalEffects(const ir::Module& module);

  bool mayWrite(ir::FunctionId callee, ir::GlobalId global) const {
    return knowsNothing_ || writes_[graph_.componentOf[callee]][global.index];
  }
  bool mayTouch(ir::FunctionId callee, ir::GlobalId global) const {
    return knowsNothing_ || touches_[graph_.componentOf[callee]][global.index];
  }

private:
  CallGraph graph_;
  bool knowsNothing_;
  std::vector<llvm::BitVector> writes_;
  std::vector<llvm::BitVector> touches_;
};

} // namespace motley::passes
