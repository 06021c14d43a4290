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

static llvm::DenseSet<BlockId> blocksAfterEquality(const Function& function) {
  llvm::DenseSet<BlockId> blocks;
  for (const Block& block : function.blocks) {
    if (block.terminator().opcode != Opcode::Branch) continue;
    const Instruction& test = block.instructions.rbegin()[1];
    if (test.attribute == Attribute(Predicate::Eq) &&
        function.valueTypes[test.operands[0]] == Decimal)
      blocks.insert(block.successors[0]);
  }
  return blocks;
}

llvm::DenseSet<ValueId> findExactQuotients(const Function& function) {
  auto isDivision = [&](const Instruction& instruction) {
    return instruction.opcode == Opcode::Div &&
           function.valueTypes[instruction.result()] == Decimal;
  };
  llvm::DenseSet<ValueId> exact;
  if (!llvm::is_contained(function.valueTypes, Decimal)) return exact;
  llvm::DenseSet<BlockId> tested = blocksAfterEquality(function);
  for (BlockId id : function.blocks.ids()) {
    const Block& block = function.blocks[id];
    if (llvm::none_of(block.instructions, isDivision)) continue;
    BlockValues values(block.instructions);
    for (const Instruction& division : llvm::make_filter_range(block.instructions, isDivision))
      if (tested.contains(id) || values.is(division.operands[0], Opcode::Sub) ||
          llvm::any_of(values.usesOf(division.result()), [&](size_t use) {
            return replacesItsFactor(division, block.instructions[use], values);
          }))
        exact.insert(division.result());
  }
  return exact;
}

} // namespace motley::passes
