// For WebAssembly, LLVM checks a product of two words by a library call that multiplies 128 bits.
// Nearly always a comparison will do.
#include "NarrowProducts.h"

#include <llvm/IR/ConstantRange.h>
#include <llvm/IR/IRBuilder.h>
#include <llvm/IR/InstIterator.h>
#include <llvm/IR/IntrinsicInst.h>
#include <llvm/IR/MDBuilder.h>
#include <llvm/IR/Module.h>
#include <llvm/Transforms/Utils/BasicBlockUtils.h>

namespace motley::backend {
namespace {

bool isCheckedProduct(const llvm::Instruction& instruction) {
  const auto* call = llvm::dyn_cast<llvm::WithOverflowInst>(&instruction);
  return call != nullptr && call->getIntrinsicID() == llvm::Intrinsic::smul_with_overflow &&
         call->getLHS()->getType()->isIntegerTy(64);
}

llvm::Value* overflowsBy(llvm::IRBuilder<>& builder, llvm::Value* value,
                         const llvm::APInt& factor) {
  auto safe = llvm::ConstantRange::makeExactNoWrapRegion(
      llvm::Instruction::Mul, factor, llvm::OverflowingBinaryOperator::NoSignedWrap);
  llvm::CmpInst::Predicate predicate;
  llvm::APInt bound, offset;
  safe.inverse().getEquivalentICmp(predicate, bound, offset);
  return builder.CreateICmp(predicate, builder.CreateAdd(value, builder.getInt(offset)),
                            builder.getInt(bound));
}

/// Only if a factor needs more than 32 bits does it make the full check.
llvm::Value* overflows(llvm::IRBuilder<>& builder, llvm::WithOverflowInst& product) {
  llvm::Value* half = builder.getInt64(uint64_t{1} << 31);
  llvm::Value* both = builder.CreateOr(builder.CreateAdd(product.getLHS(), half),
                                       builder.CreateAdd(product.getRHS(), half));
  llvm::BasicBlock* narrow = product.getParent();
  llvm::Instruction* wide = llvm::SplitBlockAndInsertIfThen(
      builder.CreateICmpUGT(both, builder.getInt64(UINT32_MAX)), &product, /*Unreachable=*/false,
      llvm::MDBuilder(builder.getContext()).createUnlikelyBranchWeights());
  builder.SetInsertPoint(wide);
  llvm::Value* checked = builder.CreateExtractValue(builder.Insert(product.clone()), 1);

  builder.SetInsertPoint(&product);
  llvm::PHINode* answer = builder.CreatePHI(builder.getInt1Ty(), 2);
  answer->addIncoming(builder.getFalse(), narrow);
  answer->addIncoming(checked, wide->getParent());
  return answer;
}

void narrow(llvm::WithOverflowInst& product) {
  llvm::IRBuilder<> builder(&product);
  const auto* factor = llvm::dyn_cast<llvm::ConstantInt>(product.getRHS());
  llvm::Value* hasOverflowed = factor != nullptr
                                   ? overflowsBy(builder, product.getLHS(), factor->getValue())
                                   : overflows(builder, product);
  llvm::Value* results = llvm::PoisonValue::get(product.getType());
  results =
      builder.CreateInsertValue(results, builder.CreateMul(product.getLHS(), product.getRHS()), 0);
  product.replaceAllUsesWith(builder.CreateInsertValue(results, hasOverflowed, 1));
  product.eraseFromParent();
}

} // namespace

void narrowCheckedProducts(llvm::Module& module) {
  std::vector<llvm::WithOverflowInst*> products;
  for (llvm::Function& function : module)
    for (llvm::Instruction& instruction : llvm::instructions(function))
      if (!function.hasOptNone() && isCheckedProduct(instruction))
        products.push_back(llvm::cast<llvm::WithOverflowInst>(&instruction));
  // From the last, so that each split moves only a few instructions.
  for (llvm::WithOverflowInst* product : llvm::reverse(products)) narrow(*product);
}

} // namespace motley::backend
