// Chooses the functions that LLVM will optimise: those with loops or called from them, the most
// deeply nested first, until a budget is spent. The rest compile some ten times as quickly.
#include "Analysis/Repetition.h"
#include "Budgets.h"
#include "Passes.h"
#include "motley/IR/ControlFlow.h"

#include <llvm/ADT/STLExtras.h>

#include <map>

namespace motley::passes {

using namespace ir;

namespace {

// In instructions.
constexpr size_t FunctionCost = 20;
/// What a change to a list costs besides, as LLVM asks of each which others it may affect.
constexpr size_t ListChangeCost = 16;
constexpr size_t LoopCost = 50;

// Some things cost for each pair of them. These say how many pairs cost as much as an instruction.
/// LLVM revisits a loop for each one around it.
constexpr size_t LoopPairs = 4;
/// It goes through the other ways out of a block, or into it, for each one that it simplifies.
constexpr size_t CasePairs = 64;
constexpr size_t PredecessorPairs = 32;
/// Parameters and arguments are all live at once, and each is weighed against the others.
constexpr size_t OperandPairs = 64;
/// A value that lives long is checked against every call that it outlives.
constexpr size_t CallPairs = 1500;

/// Functions that are optimised together or not at all.
struct Candidate {
  std::vector<FunctionId> functions;
  int priority = 0;
  uint64_t cost = 0;
};

uint64_t squared(uint64_t count) { return count * count; }

/// Whether the back end makes a call of it, at least on its slow path.
bool isCall(const Function& function, const Instruction& instruction) {
  switch (instruction.opcode) {
  case Opcode::Call:
  case Opcode::CallRuntime:
  case Opcode::Write:
  case Opcode::Retain:
  case Opcode::Release: return true;
  case Opcode::Add:
  case Opcode::Sub:
  case Opcode::Mul:
  case Opcode::Div:
  case Opcode::Compare: {
    Type type = function.valueTypes[instruction.operands[0]];
    return type == Decimal || type.isCounted();
  }
  default: return false;
  }
}

uint64_t costOf(const Function& function, const IdVector<BlockId, int>& depths) {
  uint64_t cost = FunctionCost + function.instructionCount() +
                  (squared(function.parameterCount) / OperandPairs);
  size_t loops = 0;
  size_t calls = 0;
  Predecessors predecessors = predecessorsOf(function);
  for (BlockId id : function.blocks.ids()) {
    const Block& block = function.blocks[id];
    for (const Instruction& instruction : block.instructions) {
      if (instruction.opcode == Opcode::Push || instruction.opcode == Opcode::Set)
        cost += ListChangeCost;
      if (instruction.opcode == Opcode::Call)
        cost += squared(instruction.operands.size()) / OperandPairs;
      if (instruction.opcode == Opcode::Concat)
        calls += instruction.operands.size();
      else if (isCall(function, instruction))
        ++calls;
    }
    cost += (squared(block.cases.size()) / CasePairs) +
            (squared(predecessors[id].size()) / PredecessorPairs);
    auto leadsBack = [&](BlockId next) { return next <= id; };
    if (depths[id] > 0 && llvm::any_of(block.successors, leadsBack)) ++loops;
  }
  return cost + (loops * LoopCost) + (squared(loops) / LoopPairs) + (squared(calls) / CallPairs);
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
  uint64_t total = 0;
  for (const Candidate& candidate : candidates) {
    if (total + candidate.cost > MaxOptimisedSize || isDispatcher[candidate.functions[0]]) continue;
    total += candidate.cost;
    for (FunctionId id : candidate.functions) module.functions[id].isHot = true;
  }
}

} // namespace motley::passes
