#include "Region.h"

#include "Editing/Rewrite.h"
#include "GuessForms.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::passes {

using namespace ir;

namespace {

/// Whether it gives a wide number, or may change a variable, in ways that the region cannot see.
bool isOpaque(const Function& function, const Instruction& instruction) {
  if (instruction.opcode == Opcode::Call) return true;
  return instruction.opcode == Opcode::CallRuntime &&
         llvm::any_of(instruction.results,
                      [&](ValueId result) { return function.valueTypes[result].isWide(); });
}

} // namespace

bool mayNeedGuard(const Function& function, const Instruction& instruction) {
  if (instruction.operands.empty()) return false;
  Type type = function.valueTypes[instruction.operands[0]];
  if (isArithmetic(instruction.opcode)) return type.isWide();
  return type == Decimal &&
         (instruction.opcode == Opcode::Compare || instruction.opcode == Opcode::Div);
}

bool isRepeatable(const Function& function, const Instruction& instruction) {
  auto isList = [&](ValueId value) { return function.valueTypes[value].isList(); };
  if (llvm::any_of(instruction.operands, isList) || llvm::any_of(instruction.results, isList))
    return false;
  if (instruction.opcode == Opcode::Store)
    return function.valueTypes[instruction.operands[0]].isWide();
  // What fails once would fail again, with nothing else done in between.
  return instruction.opcode == Opcode::Check ||
         describe(instruction.opcode).effect == OpcodeEffect::IfDecimal ||
         !hasEffect(function, instruction);
}

void cutAtEffects(Module& module, Region& region) {
  const Function& function = module.functions[region.function];
  for (BlockId block : std::vector(region.blocks)) {
    llvm::SmallVector<size_t> cuts;
    llvm::SmallVector<bool> followsCall;
    bool hasEffects = false;
    bool wasOpaque = false;
    for (auto [position, instruction] : llvm::enumerate(function.blocks[block].instructions)) {
      if (wasOpaque || (hasEffects && mayNeedGuard(function, instruction))) {
        cuts.push_back(position);
        followsCall.push_back(wasOpaque);
        hasEffects = false;
      }
      wasOpaque = isOpaque(function, instruction);
      hasEffects |= !isRepeatable(function, instruction);
    }
    for (auto [added, isAfterCall] :
         llvm::zip(cutBlock(module, region.function, block, cuts), followsCall)) {
      region.blocks.push_back(added);
      if (isAfterCall) region.afterCalls.insert(added);
    }
  }
}

} // namespace motley::passes
