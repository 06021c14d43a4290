// Arithmetic, comparison and conversion. No input makes any of them poison.
#include "FunctionTranslator.h"

#include <array>

namespace motley::backend {

using ir::Opcode;
using ir::Predicate;
using ir::Runtime;

Parts FunctionTranslator::arithmetic(const Instruction& instruction) {
  struct Row {
    llvm::Instruction::BinaryOps onIntegers;
    llvm::Instruction::BinaryOps onFloats;
    Runtime onDecimals;
  };
  using Op = llvm::Instruction;
  Row row{Op::BinaryOpsEnd, Op::FDiv, Runtime::decimal_divide};
  if (instruction.opcode == Opcode::Add) row = {Op::Add, Op::FAdd, Runtime::decimal_add};
  if (instruction.opcode == Opcode::Sub) row = {Op::Sub, Op::FSub, Runtime::decimal_subtract};
  if (instruction.opcode == Opcode::Mul) row = {Op::Mul, Op::FMul, Runtime::decimal_multiply};

  ir::Type type = typeOf(instruction.result());
  Parts operands = partsOf(instruction.operands);
  if (type == ir::Decimal) return callRuntime(row.onDecimals, operands);
  if (type == ir::BigInt)
    return callRuntime(instruction.opcode == Opcode::Add ? Runtime::bigint_add
                                                         : Runtime::bigint_subtract,
                       operands);
  return {builder_.CreateBinOp(type.isFloat() ? row.onFloats : row.onIntegers, operands[0],
                               operands[1])};
}

Parts FunctionTranslator::exactArithmetic(const Instruction& instruction) {
  llvm::Intrinsic::ID intrinsic = llvm::Intrinsic::smul_with_overflow;
  if (instruction.opcode == Opcode::AddExact) intrinsic = llvm::Intrinsic::sadd_with_overflow;
  if (instruction.opcode == Opcode::SubExact) intrinsic = llvm::Intrinsic::ssub_with_overflow;
  Parts results = unpack(
      builder_.CreateIntrinsic(intrinsic, builder_.getInt64Ty(), partsOf(instruction.operands)));
  return {results[0], builder_.CreateNot(results[1])};
}

llvm::Value* FunctionTranslator::compare(const Instruction& instruction) {
  using Cmp = llvm::CmpInst;
  static constexpr std::array OnIntegers{Cmp::ICMP_EQ,  Cmp::ICMP_NE,  Cmp::ICMP_SLT,
                                         Cmp::ICMP_SLE, Cmp::ICMP_SGT, Cmp::ICMP_SGE};
  static constexpr std::array OnFloats{Cmp::FCMP_OEQ, Cmp::FCMP_UNE, Cmp::FCMP_OLT,
                                       Cmp::FCMP_OLE, Cmp::FCMP_OGT, Cmp::FCMP_OGE};
  Predicate predicate = instruction.get<Predicate>();
  ir::ValueId left = instruction.operands[0];
  ir::ValueId right = instruction.operands[1];
  ir::Type type = typeOf(left);

  if (type == ir::Decimal) return compareDecimals(predicate, values_[left], values_[right]);
  if (type.isCounted()) {
    llvm::Value* equal = callRuntime(type.isList() ? Runtime::list_equal : Runtime::bigint_equal,
                                     partsOf(instruction.operands), type)[0];
    return predicate == Predicate::Eq ? equal : builder_.CreateNot(equal);
  }
  return builder_.CreateCmp(
      (type.isFloat() ? OnFloats : OnIntegers)[static_cast<size_t>(predicate)], scalar(left),
      scalar(right));
}

// Decimals have no NaN, so `less` and `equal` give all six predicates.
llvm::Value* FunctionTranslator::compareDecimals(Predicate predicate, const Parts& left,
                                                 const Parts& right) {
  bool isEquality = predicate == Predicate::Eq || predicate == Predicate::Ne;
  bool swaps = predicate == Predicate::Gt || predicate == Predicate::Le;
  bool negates =
      predicate == Predicate::Ne || predicate == Predicate::Le || predicate == Predicate::Ge;
  Parts operands = swaps ? right : left;
  operands.append(swaps ? left : right);
  llvm::Value* holds =
      callRuntime(isEquality ? Runtime::decimal_equal : Runtime::decimal_less, operands)[0];
  return negates ? builder_.CreateNot(holds) : holds;
}

Parts FunctionTranslator::select(const Instruction& instruction) {
  const auto& operands = instruction.operands;
  Parts chosen;
  for (auto [ifTrue, ifFalse] : llvm::zip(values_[operands[1]], values_[operands[2]]))
    chosen.push_back(builder_.CreateSelect(scalar(operands[0]), ifTrue, ifFalse));
  return chosen;
}

llvm::Value* FunctionTranslator::convert(const Instruction& instruction) {
  ir::Type type = typeOf(instruction.result());
  llvm::Value* operand = scalar(instruction.operands[0]);
  if (operand->getType()->isFloatTy()) return builder_.CreateFPExt(operand, builder_.getDoubleTy());
  return type.isFloat() ? builder_.CreateSIToFP(operand, module_.storageType(type))
                        : builder_.CreateSExtOrTrunc(operand, module_.storageType(type));
}

Parts FunctionTranslator::widen(const Instruction& instruction) {
  ir::Type type = typeOf(instruction.result());
  llvm::Value* operand = scalar(instruction.operands[0]);
  if (type == ir::F64) return {builder_.CreateSIToFP(operand, builder_.getDoubleTy())};
  if (type == ir::BigInt) return {operand, llvm::Constant::getNullValue(builder_.getPtrTy())};
  return {operand, builder_.getInt64(instruction.get<ir::Scale>().digits)};
}

Parts FunctionTranslator::narrow(const Instruction& instruction) {
  ir::Type type = typeOf(instruction.operands[0]);
  const Parts& wide = values_[instruction.operands[0]];
  llvm::Type* word = builder_.getInt64Ty();
  llvm::Value* whole = wide[0];
  llvm::Value* isExact = nullptr;
  if (type == ir::Decimal) {
    isExact =
        builder_.CreateICmpEQ(wide[1], builder_.getInt64(instruction.get<ir::Scale>().digits));
  } else if (type == ir::BigInt) {
    isExact = builder_.CreateIsNull(wide[1]);
  } else {
    // Out of range, the frozen result is arbitrary, and fails one of the two tests. Comparing
    // bits on the way back tells minus zero from zero.
    whole = builder_.CreateFreeze(builder_.CreateFPToSI(wide[0], word));
    llvm::Value* back = builder_.CreateSIToFP(whole, builder_.getDoubleTy());
    llvm::Value* isSame = builder_.CreateICmpEQ(builder_.CreateBitCast(back, word),
                                                builder_.CreateBitCast(wide[0], word));
    llvm::Value* isSmall =
        builder_.CreateICmpULE(builder_.CreateAdd(whole, builder_.getInt64(ir::MaxNarrowF64)),
                               builder_.getInt64(2 * ir::MaxNarrowF64));
    isExact = builder_.CreateAnd(isSame, isSmall);
  }
  return {builder_.CreateSelect(isExact, whole, builder_.getInt64(INT64_MIN)), isExact};
}

} // namespace motley::backend
