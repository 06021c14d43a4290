#include "ExactQuotients.h"

#include "Analysis/BlockValues.h"

namespace motley::passes {

using namespace ir;

static bool replacesItsFactor(const Instruction& division, const Instruction& user,
                              const BlockValues& values) {
  if (user.opcode != Opcode::Store) return false;
  auto isReplaced = [&](ValueId value) { return values.isLoadOf(value, user.variable()); };
  const Instruction& dividend = values.definitionOf(division.operands[0]);
  return isReplaced(division.operands[0]) ||
         (dividend.opcode == Opcode::Mul && llvm::any_of(dividend.operands, isReplaced));
}

llvm::DenseSet<ValueId> findExactQuotients(const Function& function) {
  auto isDivision = [&](const Instruction& instruction) {
    return instruction.opcode == Opcode::Div &&
           function.valueTypes[instruction.result()] == Decimal;
  };
  llvm::DenseSet<ValueId> exact;
  for (const Block& block : function.blocks) {
    if (llvm::none_of(block.instructions, isDivision)) continue;
    BlockValues values(block.instructions);
    for (const Instruction& division : llvm::make_filter_range(block.instructions, isDivision))
      if (values.is(division.operands[0], Opcode::Sub) ||
          llvm::any_of(values.usesOf(division.result()), [&](size_t use) {
            return replacesItsFactor(division, block.instructions[use], values);
          }))
        exact.insert(division.result());
  }
  return exact;
}

} // namespace motley::passes
