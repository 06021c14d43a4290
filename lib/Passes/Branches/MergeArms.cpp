// A C compiler turns `if (a < b) count++` into code with no branch, which the processor then cannot
// guess wrongly. LLVM will not do that for a script, since the sum has a check of overflow. So this
// works out both arms of a small branch in advance, and selects what they would store, or push. If
// a check of either fails, the branch runs as it was written.
#include "Analysis/Liveness.h"
#include "Analysis/Repetition.h"
#include "Arms.h"
#include "Editing/Rewrite.h"
#include "Passes.h"
#include "motley/Support/Budget.h"

#include <llvm/ADT/DenseSet.h>
#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/SetVector.h>

namespace motley::passes {

using namespace ir;

namespace {

/// Each takes a Select.
constexpr size_t MaxVariables = 3;
constexpr Budget MaxForks{100};

class Merger {
public:
  Merger(Builder& builder, const Fork& fork) : builder_(builder), fork_(fork) {}

  void merge(BlockId head, llvm::ArrayRef<Variable> results) {
    auto ways = builder_.function().blocks[head].successors;
    asWritten_ = builder_.addBlock("unmerged", Frequency::Rare);
    builder_.moveTo(head);
    ValueId isTrue = ownCopyOf(builder_.dropTerminator().operands[0]);
    for (auto [inArm, inHead] : fork_.elements) copies_[inArm] = ownCopyOf(inHead);
    const auto& [first, second] = fork_.arms;
    Stores ifTrue = workOut(first, builder_.logicalNot(isTrue));
    Stores ifFalse = workOut(second, isTrue);

    for (Variable variable : results) {
      ValueId value = valueOf(variable, ifTrue);
      builder_.store(variable, builder_.select(isTrue, value, valueOf(variable, ifFalse)));
    }
    if (first.list) {
      builder_.setLoc(first.pushedAt);
      ValueId element =
          builder_.select(isTrue, copies_.at(first.element), copies_.at(second.element));
      builder_.store(first.list, builder_.push(builder_.load(first.list), element));
    }
    builder_.jump(fork_.join);
    builder_.moveTo(asWritten_);
    builder_.branch(isTrue, ways[0], ways[1]);
  }

private:
  /// What an arm would have stored.
  using Stores = llvm::SmallDenseMap<Variable, ValueId>;

  /// The builder can carry only its own values to later blocks.
  ValueId ownCopyOf(ValueId value) { return builder_.select(builder_.boolean(true), value, value); }

  ValueId valueOf(Variable variable, const Stores& stores) {
    ValueId value = stores.lookup(variable);
    return value ? value : builder_.load(variable);
  }

  Stores workOut(const Arm& arm, ValueId isSkipped) {
    Stores stores;
    for (const Instruction& instruction : arm.code) {
      Builder::Values operands;
      for (ValueId operand : instruction.operands) operands.push_back(copies_.at(operand));
      if (instruction.opcode == Opcode::Load)
        copies_[instruction.result()] = valueOf(instruction.variable(), stores);
      else if (instruction.opcode == Opcode::Store)
        stores[instruction.variable()] = operands[0];
      else if (instruction.results.empty()) // A check or a guard.
        goOnIf(arm.divides ? builder_.binary(Opcode::Or, operands[0], isSkipped) : operands[0]);
      else
        copy(instruction, operands);
    }
    return stores;
  }

  void goOnIf(ValueId condition) { builder_.continueIf(condition, "merged", asWritten_); }

  void copy(const Instruction& instruction, llvm::ArrayRef<ValueId> operands) {
    Builder::Values results = emitCopy(builder_, instruction, operands);
    for (auto [original, result] : llvm::zip(instruction.results, results))
      copies_[original] = result;
  }

  Builder& builder_;
  const Fork& fork_;
  BlockId asWritten_;
  llvm::SmallDenseMap<ValueId, ValueId> copies_;
};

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

/// Gives how many of the function's branches it looked into, which is at most the limit.
size_t mergeIn(Module& module, FunctionId id, bool isRepeated, size_t limit) {
  Function& function = module.functions[id];
  IdVector<BlockId, int> depths = loopDepths(function);
  Predecessors predecessors = predecessorsOf(function);
  std::vector<std::pair<BlockId, Fork>> forks;
  llvm::DenseSet<LocalId> used;
  for (BlockId block : function.blocks.ids()) {
    if (forks.size() == limit) break;
    if (function.blocks[block].isRare() || !(isRepeated || depths[block] > 0)) continue;
    std::optional<Fork> fork = findFork(function, block, predecessors);
    if (!fork) continue;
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
      Merger(builder, fork).merge(head, results.getArrayRef());
  orderBlocks(function);
  spreadRarity(function);
  return forks.size();
}

} // namespace

void mergeArms(Module& module) {
  IdVector<FunctionId, int> repetition = repetitionOf(module);
  size_t left = MaxForks;
  for (FunctionId id : module.functions.ids())
    if (repetition[id] != OnlyRarely && !module.functions[id].blocks.empty())
      left -= mergeIn(module, id, repetition[id] > 0, left);
}

} // namespace motley::passes
