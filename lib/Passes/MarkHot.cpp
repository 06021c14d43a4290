// Chooses the functions that LLVM will optimise: those with loops or called from them, the most
// deeply nested first, until a budget is spent. The rest compile some ten times as quickly.
#include "Passes.h"
#include "Repetition.h"

#include <llvm/ADT/STLExtras.h>

#include <map>

namespace motley::passes {

using namespace ir;

namespace {

// In instructions, of which LLVM optimises and compiles some 20,000 in a second.
constexpr size_t Budget = 30'000;
constexpr size_t FunctionCost = 20;
/// What a change to a list costs besides, as LLVM asks of each which others it may affect.
constexpr size_t ListChangeCost = 16;
constexpr size_t LoopCost = 50;
/// LLVM goes through the other cases of a switch for each one that it simplifies.
constexpr size_t CasePairsPerInstruction = 64;

/// Functions that are optimised together or not at all.
struct Candidate {
  std::vector<FunctionId> functions;
  int priority = 0;
  size_t cost = 0;
};

size_t costOf(const Function& function, const IdVector<BlockId, int>& depths) {
  size_t loops = 0;
  size_t listChanges = 0;
  size_t casePairs = 0;
  for (BlockId id : function.blocks.ids()) {
    for (const Instruction& instruction : function.blocks[id].instructions)
      listChanges += instruction.opcode == Opcode::Push || instruction.opcode == Opcode::Set;
    casePairs += function.blocks[id].cases.size() * function.blocks[id].cases.size();
    auto leadsBack = [&](BlockId next) { return next <= id; };
    if (depths[id] > 0 && llvm::any_of(function.blocks[id].successors, leadsBack)) ++loops;
  }
  // LLVM revisits a loop for each one around it, so a deep nest takes quadratic time.
  return FunctionCost + function.instructionCount() + (listChanges * ListChangeCost) +
         (loops * LoopCost) + (loops * loops / 4) + (casePairs / CasePairsPerInstruction);
}

std::vector<Candidate> findCandidates(const Module& module) {
  IdVector<FunctionId, int> repetition = repetitionOf(module);
  std::map<std::pair<FunctionId, int>, Candidate> groups;
  for (FunctionId id : module.functions.ids()) {
    const Function& function = module.functions[id];
    if (repetition[id] == OnlyRarely || function.blocks.empty()) continue;
    IdVector<BlockId, int> depths = loopDepths(function);
    int depth = *llvm::max_element(depths);
    // Between equals, a loop of its own promises more than being called from one.
    int priority = (2 * (repetition[id] + depth)) + (depth > 0 ? 1 : 0);
    if (priority == 0) continue;
    // A giant loop gains little from having only some of its stretches optimised.
    bool isStretch = function.outer && depth == 0;
    Candidate& group = groups[{isStretch ? function.outer : id, isStretch ? priority : 0}];
    group.functions.push_back(id);
    group.priority = priority;
    group.cost += costOf(function, depths);
  }

  std::vector<Candidate> candidates;
  for (Candidate& group : llvm::make_second_range(groups)) candidates.push_back(std::move(group));
  return candidates;
}

/// The functions that only pass control between their pieces, and so have nothing to optimise.
IdVector<FunctionId, bool> findDispatchers(const Module& module) {
  IdVector<FunctionId, bool> isDispatcher(module.functions.size());
  for (const Function& function : module.functions)
    if (function.outer) isDispatcher[function.outer] = true;
  return isDispatcher;
}

} // namespace

void markHot(Module& module) {
  std::vector<Candidate> candidates = findCandidates(module);
  llvm::sort(candidates, [](const Candidate& left, const Candidate& right) {
    return std::tuple(-left.priority, left.cost, left.functions[0]) <
           std::tuple(-right.priority, right.cost, right.functions[0]);
  });

  IdVector<FunctionId, bool> isDispatcher = findDispatchers(module);
  size_t total = 0;
  for (const Candidate& candidate : candidates) {
    if (total + candidate.cost > Budget || isDispatcher[candidate.functions[0]]) continue;
    total += candidate.cost;
    for (FunctionId id : candidate.functions) module.functions[id].isHot = true;
  }
}

} // namespace motley::passes
