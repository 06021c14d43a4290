#include "CallFrequency.h"

#include <llvm/ADT/SCCIterator.h>
#include <llvm/Analysis/BlockFrequencyInfo.h>
#include <llvm/Analysis/BranchProbabilityInfo.h>
#include <llvm/Analysis/CallGraph.h>
#include <llvm/Analysis/LoopInfo.h>
#include <llvm/IR/Dominators.h>
#include <llvm/IR/Instructions.h>
#include <llvm/IR/Module.h>

namespace motley::backend {
namespace {

/// LLVM takes a loop to go round 32 times, and a recursion often branches as well.
constexpr double RecursionFactor = 128;

struct Visit {
  llvm::Function* function;
  bool isRecursive;
};

std::vector<Visit> hotFunctionsCalleesFirst(llvm::Module& module) {
  llvm::CallGraph graph(module);
  std::vector<Visit> order;
  for (auto cycle = llvm::scc_begin(&graph); !cycle.isAtEnd(); ++cycle)
    for (llvm::CallGraphNode* node : *cycle)
      if (llvm::Function* function = node->getFunction();
          function && !function->isDeclaration() && !function->hasOptNone())
        order.push_back({function, cycle.hasCycle()});
  return order;
}

} // namespace

llvm::DenseMap<const llvm::CallInst*, double> estimateCallFrequencies(llvm::Module& module) {
  llvm::DenseMap<const llvm::CallInst*, double> ofCalls;
  llvm::DenseMap<const llvm::Function*, double> ofFunctions;
  std::vector<Visit> order = hotFunctionsCalleesFirst(module);
  for (auto [function, isRecursive] : llvm::reverse(order)) {
    double entries =
        std::max(ofFunctions.lookup(function), 1.0) * (isRecursive ? RecursionFactor : 1);
    llvm::DominatorTree dominators(*function);
    llvm::LoopInfo loops(dominators);
    llvm::BranchProbabilityInfo branches(*function, loops, nullptr, &dominators);
    llvm::BlockFrequencyInfo blocks(*function, branches, loops);
    double unit = entries / static_cast<double>(blocks.getEntryFreq().getFrequency());
    for (const llvm::BasicBlock& block : *function) {
      double frequency = unit * static_cast<double>(blocks.getBlockFreq(&block).getFrequency());
      for (const llvm::Instruction& instruction : block) {
        const auto* call = llvm::dyn_cast<llvm::CallInst>(&instruction);
        if (!call) continue;
        ofCalls[call] = frequency;
        ofFunctions[call->getCalledFunction()] += frequency;
      }
    }
  }
  return ofCalls;
}

} // namespace motley::backend
