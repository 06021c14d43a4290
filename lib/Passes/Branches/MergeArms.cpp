// A C compiler turns `if (a < b) count++` into code with no branch, which the processor then cannot
// guess wrongly. LLVM will not do that for a script, since the sum has a check of overflow. So this
// works out both arms of a small branch in advance, and selects what they would store, or push. If
// a check of either fails, the branch runs as it was written.
#include "Analysis/Liveness.h"
#include "Analysis/Repetition.h"
#include "Arms.h"
#include "Editing/Rewrite.h"
#include "Passes.h"

#include <llvm/ADT/DenseSet.h>
#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/SetVector.h>

namespace motley::passes {

using namespace ir;

namespace {

/// Each takes a Select.
constexpr size_t MaxVariables = 3;
constexpr size_t MaxMerges = 100;

/// What an arm comes to, when it is worked out in the branch's own block.
struct Outcome {
  llvm::SmallDenseMap<Variable, ValueId> stored;
  llvm::SmallVector<ValueId> conditions;
  ValueId element;

  ValueId valueOf(Builder& builder, Variable variable) const {
    ValueId value = stored.lookup(variable);
    return value ? value : builder.load(variable);
  }
};

Outcome workOut(Builder& builder, const Fork& fork, const Arm& arm, ValueId isSkipped) {
  Outcome outcome;
  llvm::SmallDenseMap<ValueId, ValueId> copies = fork.elements;
  for (const Instruction& instruction : arm.code) {
    Builder::Values operands;
    for (ValueId operand : instruction.operands) operands.push_back(copies.at(operand));
    if (instruction.opcode == Opcode::Load) {
      copies[instruction.result()] = outcome.valueOf(builder, instruction.variable());
    } else if (instruction.opcode == Opcode::Store) {
      outcome.stored[instruction.variable()] = operands[0];
    } else if (instruction.results.empty()) {
      // A check or a guard. It is quicker to test it whether or not the arm is taken.
      ValueId isExcused = arm.divides ? isSkipped : builder.boolean(false);
      outcome.conditions.push_back(builder.binary(Opcode::Or, operands[0], isExcused));
    } else {
      llvm::SmallVector<Type, 2> types;
      for (ValueId result : instruction.results) types.push_back(builder.typeOf(result));
      for (auto [original, copy] :
           llvm::zip(instruction.results,
                     builder.emit(instruction.opcode, instruction.attribute, operands, types)))
        copies[original] = copy;
    }
  }
  if (arm.list) outcome.element = copies.at(arm.element);
  return outcome;
}

/// The variables that an arm sets for the code after it.
llvm::SetVector<Variable> resultsOf(const Fork& fork, const Liveness& liveness) {
  llvm::SetVector<Variable> results;
  for (const Arm& arm : fork.arms)
    for (const Instruction& instruction : arm.code)
      if (instruction.opcode == Opcode::Store &&
          (!instruction.accessedLocal() ||
           liveness.isLiveAt(fork.join, instruction.accessedLocal())))
        results.insert(instruction.variable());
  return results;
}

void merge(Builder& builder, BlockId head, const Fork& fork, llvm::ArrayRef<Variable> results) {
  auto arms = builder.function().blocks[head].successors;
  builder.moveTo(head);
  ValueId isFalse = builder.logicalNot(builder.dropTerminator().operands[0]);
  Outcome ifTrue = workOut(builder, fork, fork.arms[0], isFalse);
  Outcome ifFalse = workOut(builder, fork, fork.arms[1], builder.logicalNot(isFalse));
  Builder::Values selected;
  for (Variable variable : results) {
    ValueId first = ifFalse.valueOf(builder, variable);
    selected.push_back(builder.select(isFalse, first, ifTrue.valueOf(builder, variable)));
  }
  Variable list = fork.arms[0].list;
  ValueId element = list ? builder.select(isFalse, ifFalse.element, ifTrue.element) : ValueId();

  BlockId asWritten = builder.addBlock("unmerged", Frequency::Rare);
  for (ValueId condition : llvm::concat<ValueId>(ifTrue.conditions, ifFalse.conditions)) {
    BlockId next = builder.addBlock("merged");
    builder.branch(condition, next, asWritten);
    builder.moveTo(next);
  }
  for (auto [variable, value] : llvm::zip(results, selected)) builder.store(variable, value);
  if (list) builder.store(list, builder.push(builder.load(list), element));
  builder.jump(fork.join);
  builder.moveTo(asWritten);
  builder.branch(isFalse, arms[1], arms[0]);
}

/// Gives how many of the function's branches it merged.
size_t mergeIn(Module& module, FunctionId id, bool isRepeated, size_t limit) {
  Function& function = module.functions[id];
  IdVector<BlockId, int> depths = loopDepths(function);
  Predecessors predecessors = predecessorsOf(function);
  std::vector<std::pair<BlockId, Fork>> forks;
  llvm::DenseSet<LocalId> used;
  for (BlockId block : function.blocks.ids()) {
    if (function.blocks[block].isRare() || !(isRepeated || depths[block] > 0)) continue;
    std::optional<Fork> fork = findFork(function, block, predecessors);
    if (!fork || forks.size() == limit) continue;
    for (const Arm& arm : fork->arms)
      for (const Instruction& instruction : arm.code)
        if (LocalId local = instruction.accessedLocal()) used.insert(local);
    forks.emplace_back(block, std::move(*fork));
  }
  if (forks.empty()) return 0;

  Liveness liveness(function, [&](LocalId local) { return used.contains(local); });
  // Such a result is about to be branched on in any case.
  auto isTruth = [&](Variable variable) { return module.typeOf(function, variable) == Bool; };
  Builder builder(module, id);
  for (const auto& [head, fork] : forks)
    if (auto results = resultsOf(fork, liveness);
        results.size() <= MaxVariables && llvm::none_of(results, isTruth))
      merge(builder, head, fork, results.getArrayRef());
  orderBlocks(function);
  spreadRarity(function);
  return forks.size();
}

} // namespace

void mergeArms(Module& module) {
  IdVector<FunctionId, int> repetition = repetitionOf(module);
  size_t left = MaxMerges;
  for (FunctionId id : module.functions.ids())
    if (repetition[id] != OnlyRarely && !module.functions[id].blocks.empty())
      left -= mergeIn(module, id, repetition[id] > 0, left);
}

} // namespace motley::passes
