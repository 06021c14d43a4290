// Chooses the functions that LLVM will optimise: those with loops or called from them, the most
// deeply nested first, until a budget is spent. The rest compile some ten times as quickly.
#include "CallGraph.h"
#include "Passes.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::passes {

using namespace ir;

namespace {

// In instructions. LLVM's time grows faster than the size of a function.
constexpr size_t MaxHotFunction = 16'000;
constexpr size_t MaxHotTotal = 50'000;

struct Candidate {
  FunctionId id;
  int priority;
  size_t size;
};

} // namespace

void markHot(Module& module) {
  IdVector<FunctionId, int> repetition = repetitionOf(module);
  std::vector<Candidate> candidates;
  for (FunctionId id : module.functions.ids()) {
    const Function& function = module.functions[id];
    size_t size = function.instructionCount();
    if (repetition[id] == OnlyRarely || size == 0 || size > MaxHotFunction) continue;
    int depth = *llvm::max_element(loopDepths(function));
    // Between equals, a loop of its own promises more than being one stretch of a giant loop.
    int priority = (2 * (repetition[id] + depth)) + (depth > 0 ? 1 : 0);
    if (priority > 0) candidates.push_back({id, priority, size});
  }
  llvm::sort(candidates, [](const Candidate& left, const Candidate& right) {
    return std::tuple(-left.priority, left.size, left.id) <
           std::tuple(-right.priority, right.size, right.id);
  });

  size_t total = 0;
  for (const Candidate& candidate : candidates) {
    if (total + candidate.size > MaxHotTotal) continue;
    total += candidate.size;
    module.functions[candidate.id].isHot = true;
  }
}

} // namespace motley::passes
