// Whether a global will be replaced before anything looks at it, so that its list can be moved and
// not copied. The same goes for a local that liveness has left untracked.
#pragma once

#include "Analysis/GlobalEffects.h"
#include "Analysis/Liveness.h"

#include <llvm/ADT/DenseMap.h>

namespace motley::passes {

/// Whether a debugger may look at the variable, wherever the script stops.
bool isShown(const ir::Module& module, const ir::Function& function, ir::Variable variable);

/// Each question is a short search forwards, and past its budget the answer is no. It answers for
/// the function as it was at the start, so the blocks may be rewritten meanwhile.
class Lookahead {
public:
  Lookahead(const ir::Module& module, ir::FunctionId id, const Liveness& liveness,
            const GlobalEffects& effects);

  /// Whether the instruction may see a global without naming it: a call, at the prompt anything
  /// that may fail and so let the user look, or a place where a debugger stops.
  bool isWatcher(const ir::Instruction& instruction) const;
  /// Whether none of these watchers can see the variable.
  bool missAll(llvm::ArrayRef<const ir::Instruction*> watchers, ir::Variable variable) const;
  /// Whether every way on from the block replaces the variable, or fails, before anything sees it.
  bool isDeadAfter(ir::BlockId block, ir::Variable variable) const;

private:
  struct FirstAccess {
    bool isStore;
    size_t watchersBefore;
  };

  struct Summary {
    /// For each watcher, the function that it calls, if it is a call.
    llvm::SmallVector<ir::FunctionId, 1> watchers;
    llvm::SmallVector<ir::BlockId, 2> successors;
    bool returns = false;
  };

  bool sees(ir::FunctionId callee, ir::Variable variable) const;

  const ir::Module& module_;
  ir::FunctionId id_;
  const ir::Function& function_;
  const GlobalEffects& effects_;
  IdVector<ir::BlockId, Summary> summaries_;
  llvm::DenseMap<std::pair<ir::BlockId, ir::Variable>, FirstAccess> firstAccesses_;
};

} // namespace motley::passes
