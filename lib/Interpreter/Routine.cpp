// Lays out a function's frame. A recursion may have 250,000 of them, so it is kept small.
#include "motley/Interpreter/Frame.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::interpreter {

using namespace ir;

namespace {

/// Walks backwards: a value takes a slot at its last use, and gives it up at its definition.
void placeValues(const Block& block, Routine& routine, llvm::SmallVector<uint32_t>& freeSlots,
                 IdVector<ValueId, bool>& isPlaced) {
  auto place = [&](ValueId value) {
    if (std::exchange(isPlaced[value], true)) return;
    if (freeSlots.empty()) {
      freeSlots.push_back(routine.freshSlots.size());
      routine.freshSlots.emplace_back();
    }
    routine.homes[value] = {routine.function->valueTypes[value], freeSlots.pop_back_val()};
  };
  for (const Instruction& instruction : llvm::reverse(block.instructions)) {
    // No result shares a slot with an operand, so an operation may write before it has read all.
    for (ValueId result : instruction.results) place(result);
    for (ValueId operand : instruction.operands) place(operand);
    for (ValueId result : instruction.results) freeSlots.push_back(routine.homes[result].slot);
    if (instruction.opcode == Opcode::Format)
      routine.homes[instruction.result()].formatter = instruction.get<Runtime>();
  }
}

Step stepOf(const Instruction& instruction, const Routine& routine) {
  Step step{&instruction, instruction.opcode};
  for (auto [slot, operand] : llvm::zip(step.operandSlots, instruction.operands))
    slot = routine.homes[operand].slot;
  if (!instruction.results.empty()) step.resultSlot = routine.homes[instruction.result()].slot;
  return step;
}

} // namespace

void Routine::prepare() {
  for (const Local& local : function->locals) freshSlots.push_back(zeroSlot(local.type));
  homes.resize(function->valueTypes.size());
  blocks.resize(function->blocks.size());
  steps.reserve(function->instructionCount());

  llvm::SmallVector<uint32_t> freeSlots;
  IdVector<ValueId, bool> isPlaced(function->valueTypes.size());
  for (BlockId blockId : function->blocks.ids()) {
    const Block& block = function->blocks[blockId];
    placeValues(block, *this, freeSlots, isPlaced);
    blocks[blockId].start = steps.data() + steps.size();
    for (const Instruction& instruction : block.instructions)
      steps.push_back(stepOf(instruction, *this));
    for (auto [index, value] : llvm::enumerate(block.cases))
      cases[{blockId, value}] = block.successors[index + 1];
  }
}

} // namespace motley::interpreter
