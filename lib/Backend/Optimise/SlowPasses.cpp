#include "SlowPasses.h"

#include "motley/Support/Budget.h"

#include <llvm/Analysis/LoopInfo.h>
#include <llvm/IR/IntrinsicInst.h>
#include <llvm/Transforms/Scalar/CorrelatedValuePropagation.h>
#include <llvm/Transforms/Scalar/IndVarSimplify.h>
#include <llvm/Transforms/Scalar/JumpThreading.h>

namespace motley::backend {
namespace {

constexpr Budget ManyBlocks{1000};
constexpr Budget ManyInstructions{8000};
constexpr Budget LongChain{16};

bool isLink(const llvm::Instruction& instruction) {
  using llvm::Instruction;
  return llvm::isa<llvm::WithOverflowInst>(instruction) ||
         llvm::is_contained({Instruction::Add, Instruction::Sub, Instruction::Mul},
                            instruction.getOpcode());
}

/// Whether it only hands on a link's result.
bool carriesChain(const llvm::Instruction& instruction) {
  return llvm::isa<llvm::ExtractValueInst, llvm::CastInst, llvm::PHINode>(instruction);
}

/// The most operations on integers in a loop of which each uses the result of the last.
unsigned longestChain(const llvm::Loop& loop) {
  llvm::DenseMap<const llvm::Value*, unsigned> lengths;
  unsigned longest = 0;
  for (const llvm::BasicBlock* block : loop.blocks()) {
    for (const llvm::Instruction& instruction : *block) {
      if (!isLink(instruction) && !carriesChain(instruction)) continue;
      unsigned length = 0;
      for (const llvm::Value* operand : instruction.operand_values())
        length = std::max(length, lengths.lookup(operand));
      if (isLink(instruction)) ++length;
      if (length > 0) lengths[&instruction] = length;
      longest = std::max(longest, length);
    }
  }
  return longest;
}

} // namespace

bool isAffordable(llvm::StringRef pass, llvm::Any unit) {
  // These go back through a run of tests for each test in it.
  if (pass == llvm::JumpThreadingPass::name() ||
      pass == llvm::CorrelatedValuePropagationPass::name())
    return llvm::any_cast<const llvm::Function*>(unit)->size() <= ManyBlocks;
  // This tries to prove from all the earlier links of a chain that the next cannot overflow.
  if (pass == llvm::IndVarSimplifyPass::name())
    return longestChain(*llvm::any_cast<const llvm::Loop*>(unit)) <= LongChain;
  return true;
}

CodeGeneratorGate::CodeGeneratorGate(llvm::Module& module)
    : context_(module.getContext()), previous_(context_.getOptPassGate()) {
  for (const llvm::Function& function : module)
    if (function.getInstructionCount() > ManyInstructions)
      hugeFunctions_.insert(("function (" + function.getName() + ")").str());
  context_.setOptPassGate(*this);
}

// The first hoists every constant out of a loop, so that each is live in all its blocks. The second
// goes through a block's earlier copies at each call.
bool CodeGeneratorGate::shouldRunPass(llvm::StringRef pass, llvm::StringRef unit) {
  bool isSlow =
      pass == "Early Machine Loop Invariant Code Motion" || pass == "Machine Copy Propagation Pass";
  return !isSlow || !hugeFunctions_.contains(unit);
}

} // namespace motley::backend
