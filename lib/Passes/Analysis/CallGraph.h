// Who calls whom.
#pragma once

#include "motley/IR/Module.h"
#include "motley/Support/Graph.h"

namespace motley::passes {

enum class Calls : uint8_t { All, Ordinary };

struct CallGraph {
  CallGraph(const ir::Module& module, Calls calls);

  bool isRecursive(ir::FunctionId id) const { return components[componentOf[id]].isCycle; }

  Graph callees;
  std::vector<Component> components; ///< Callers come before their callees.
  IdVector<ir::FunctionId, uint32_t> componentOf;
};

} // namespace motley::passes
