#include "Floors.h"

#include "Analysis/BlockValues.h"
#include "Editing/Rewrite.h"

namespace motley::passes {

using namespace ir;

namespace {

/// The variable, if all that a block does is to take 1 from one and go on to `next`.
Variable steppedDownBy(const Block& block, BlockId next) {
  constexpr size_t Size = 5; // A load, a constant, a difference, a store and a jump.
  if (block.instructions.size() != Size || block.terminator().opcode != Opcode::Jump ||
      block.successors[0] != next)
    return {};
  BlockValues values(block.instructions);
  const Instruction& store = block.instructions[Size - 2];
  const Instruction* step =
      store.opcode == Opcode::Store ? values.soleUseOf(Opcode::Sub, store.operands[0]) : nullptr;
  bool isStep = step != nullptr && values.isLoadOf(step->operands[0], store.variable()) &&
                values.definitionOf(step->operands[1]).attribute == Attribute(Fixed{1, 0});
  return isStep ? store.variable() : Variable();
}

/// Whether a block ends `w = decimal_round(x, 0); store variable, w; branch x < w`.
bool endsWithRounding(llvm::ArrayRef<Instruction> code, const BlockValues& values,
                      Variable variable) {
  if (code.size() < 4) return false;
  const auto& [rounding, store, test, branch] =
      std::tie(code.end()[-4], code.end()[-3], code.end()[-2], code.back());
  return rounding.attribute == Attribute(Runtime::decimal_round) &&
         values.definitionOf(rounding.operands[1]).attribute == Attribute(int64_t{0}) &&
         store.opcode == Opcode::Store && store.variable() == variable &&
         store.operands[0] == rounding.result() && test.attribute == Attribute(Predicate::Lt) &&
         test.operands == Builder::Values{rounding.operands[0], rounding.result()} &&
         branch.operands[0] == test.result();
}

} // namespace

bool fuseFloor(Module& module, FunctionId id, BlockId block) {
  const Function& function = module.functions[id];
  const Block& head = function.blocks[block];
  if (head.terminator().opcode != Opcode::Branch) return false;
  BlockId next = head.successors[1];
  Variable whole = steppedDownBy(function.blocks[head.successors[0]], next);
  if (!whole || !endsWithRounding(head.instructions, BlockValues(head.instructions), whole))
    return false;

  Builder builder(module, id);
  std::vector<Instruction> code = builder.reopen(block);
  BlockValues values(code);
  ValueId number = code.end()[-4].operands[0];
  // Only the rounding and the test use it.
  bool isOwnQuotient = values.is(number, Opcode::Div) && values.usesOf(number).size() == 2;
  ValueId floor;
  for (const Instruction& instruction : llvm::drop_end(code, 4)) {
    builder.setLoc(instruction.loc);
    if (isOwnQuotient && &instruction == &values.definitionOf(number))
      floor = builder.call(Runtime::decimal_floor_quotient, instruction.operands);
    else
      builder.keep(instruction);
  }
  if (!floor)
    floor = builder.call(Runtime::decimal_floor_quotient,
                         {number, builder.constant(Decimal, Fixed{1, 0})});
  builder.store(whole, floor);
  builder.jump(next);
  return true;
}

} // namespace motley::passes
