// Who calls whom, how often that may be, and which globals a call may touch.
#pragma once

#include "motley/IR/Module.h"
#include "motley/Support/Graph.h"

#include <llvm/ADT/BitVector.h>

namespace motley::passes {

enum class Calls : uint8_t { All, Ordinary };

struct CallGraph {
  CallGraph(const ir::Module& module, Calls calls);

  bool isRecursive(ir::FunctionId id) const { return components[componentOf[id]].isCycle; }

  Graph callees;
  std::vector<Component> components; ///< Callers come before their callees.
  IdVector<ir::FunctionId, uint32_t> componentOf;
};

/// How many loops surround each block, up to a few.
IdVector<ir::BlockId, int> loopDepths(const ir::Function& function);

/// For each function, how many loops and recursions surround its busiest call: zero if it runs
/// only a few times, and OnlyRarely if no ordinary code calls it.
inline constexpr int OnlyRarely = -1;
IdVector<ir::FunctionId, int> repetitionOf(const ir::Module& module);

/// The globals that each function, with all that it calls, may read and write.
class Effects {
public:
  explicit Effects(const ir::Module& module);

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
