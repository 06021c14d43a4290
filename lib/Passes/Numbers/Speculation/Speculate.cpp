// Compiles hot code twice. A number that comes from input can rarely be proved small and whole,
// though it nearly always is; so a narrow version computes with checked i64s, and when a guard
// fails it widens its variables and resumes at the same block of the general version. It also
// leaves for the general version wherever the code enters a rare block, and so it may assume that
// nothing done only there has happened.
//
// The steps are Region.h, GuessForms.h, Plan.h, Pinning.h and NarrowVersion.h.
#include "Analysis/Repetition.h"
#include "Budgets.h"
#include "Editing/Rewrite.h"
#include "NarrowVersion.h"
#include "Passes.h"
#include "Pinning.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::passes {

using namespace ir;

namespace {

struct Candidate {
  Region region;
  int depth;
  size_t size;
};

bool hasWideNumbers(const Function& function, const Loop& blocks) {
  return llvm::any_of(blocks, [&](BlockId block) {
    return llvm::any_of(function.blocks[block].instructions, [&](const Instruction& instruction) {
      return instruction.opcode == Opcode::Load &&
             function.valueTypes[instruction.result()].isWide();
    });
  });
}

/// All of a function that is called repeatedly, or else its loops.
void findCandidates(Module& module, FunctionId id, int repetition,
                    std::vector<Candidate>& candidates) {
  Function& function = module.functions[id];
  std::vector<Loop> parts;
  if (repetition > 0 && function.instructionCount() <= MaxSpeculatedRegion) {
    // Nothing may lead to the entry block, so the tests go after it.
    cutBlock(module, id, Function::Entry, size_t{0});
    orderBlocks(function);
    Loop& body = parts.emplace_back();
    for (BlockId block : function.blocks.ids())
      if (block != Function::Entry && !function.blocks[block].isRare()) body.push_back(block);
  } else {
    parts = loopsWithin(function, outermostLoops(function), MaxSpeculatedRegion);
  }

  IdVector<BlockId, int> depths = loopDepths(function);
  for (Loop& blocks : parts) {
    if (!hasWideNumbers(function, blocks)) continue;
    int depth = 0;
    for (BlockId block : blocks) depth = std::max(depth, depths[block]);
    size_t size = instructionCount(function, blocks);
    candidates.push_back({{id, std::move(blocks)}, repetition + depth, size});
  }
}

/// The most deeply nested regions that the budget allows, by function.
std::map<FunctionId, std::vector<Region>> chooseRegions(Module& module) {
  std::vector<Candidate> candidates;
  IdVector<FunctionId, int> repetition = repetitionOf(module);
  for (FunctionId id : module.functions.ids())
    if (repetition[id] != OnlyRarely &&
        llvm::any_of(module.functions[id].valueTypes, [](Type type) { return type.isWide(); }))
      findCandidates(module, id, repetition[id], candidates);
  auto rank = [](const Candidate& each) {
    return std::tuple(-each.depth, each.size, each.region.function, each.region.blocks.front());
  };
  llvm::sort(candidates,
             [&](const auto& left, const auto& right) { return rank(left) < rank(right); });

  std::map<FunctionId, std::vector<Region>> chosen;
  size_t total = 0;
  for (Candidate& candidate : candidates) {
    if (total + candidate.size > MaxSpeculatedTotal) continue;
    total += candidate.size;
    chosen[candidate.region.function].push_back(std::move(candidate.region));
  }
  return chosen;
}

/// The innermost loops of a region. Each gets a narrow version of its own, within the general
/// version: else one failed guard would slow everything until the outermost loop came round.
std::vector<Region> innermostRegions(const Function& function, const Region& outer) {
  std::vector<Region> regions;
  for (Loop& loop : innermostLoops(function, innerLoops(function, outer.blocks)))
    regions.push_back({outer.function, std::move(loop), outer.afterCalls});
  return regions;
}

void speculateIn(Module& module, llvm::ArrayRef<Region> regions, const Guesses& guesses,
                 const GlobalEffects& effects) {
  Function& function = module.functions[regions.front().function];
  IdVector<LocalId, bool> isUsed(function.locals.size());
  for (const Region& region : regions)
    for (BlockId block : region.blocks)
      for (const Instruction& instruction : function.blocks[block].instructions)
        if (LocalId local = instruction.accessedLocal()) isUsed[local] = true;
  Liveness liveness(function, [&](LocalId local) { return isUsed[local]; });
  Predecessors predecessors = predecessorsOf(function);
  IdVector<BlockId, int> depths = loopDepths(function);

  Crossings crossings;
  for (const Region& region : regions) {
    Plan plan = planRegion(module, region, guesses, effects, liveness, predecessors);
    if (!plan.isWorthwhile) continue;
    plan.writtenThrough = pinSurplusVariables(module, region, depths, liveness);
    addNarrowVersion(module, region, plan, effects, liveness, crossings);
  }

  // Every way into a region now tries the narrow version first. That includes the general
  // version's back edges, so that one odd pass does not slow the rest of a loop.
  for (BlockId id : function.blocks.ids()) {
    Block& block = function.blocks[id];
    if (!crossings.failures.contains(id))
      for (BlockId& next : block.successors)
        if (auto test = crossings.tests.find(next); test != crossings.tests.end())
          next = test->second;
    removeDeadCode(function, block);
  }
  orderBlocks(function);
  removeUnusedLocals(function);
}

} // namespace

void speculate(Module& module) {
  std::map<FunctionId, std::vector<Region>> chosen = chooseRegions(module);
  if (chosen.empty()) return;
  for (auto& [id, regions] : chosen) {
    for (size_t index = 0, count = regions.size(); index < count; ++index) {
      cutAtEffects(module, regions[index]);
      llvm::append_range(regions, innermostRegions(module.functions[id], regions[index]));
    }
  }
  Guesses guesses(module);
  GlobalEffects effects(module);
  for (auto& [id, regions] : chosen) speculateIn(module, regions, guesses, effects);
}

} // namespace motley::passes
