#include "FloatsToNarrow.h"

#include "Editing/Rewrite.h"
#include "motley/Support/Budget.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::passes {

using namespace ir;

FloatsToNarrow::FloatsToNarrow(const Function& function, const Region& region,
                               const Guesses& guesses) {
  std::vector<const Instruction*> code;
  llvm::DenseMap<ValueId, const Instruction*> definitions;
  auto isF64 = [&](ValueId value) { return function.valueTypes[value] == F64; };
  for (BlockId block : region.blocks) {
    for (const Instruction& instruction : function.blocks[block].instructions) {
      if (llvm::none_of(instruction.operands, isF64) && llvm::none_of(instruction.results, isF64))
        continue;
      code.push_back(&instruction);
      for (ValueId result : instruction.results) definitions[result] = &instruction;
    }
  }

  auto definitionOf = [&](ValueId value) { return definitions.at(value); };
  // Of a call's several results, the f64 matters only on some paths. Those test their own copies.
  llvm::DenseSet<Variable> optional;
  for (const Instruction* store : code) {
    if (store->opcode != Opcode::Store) continue;
    const Instruction* source = definitionOf(store->operands[0]);
    if (source->opcode == Opcode::CallRuntime && source->results.size() > 1)
      optional.insert(store->variable());
  }
  auto want = [&](Variable variable) {
    if (!optional.contains(variable)) variables.insert(variable);
  };
  auto isBound = [&](ValueId value) { return definitionOf(value)->operands.empty(); };
  auto isConstant = [&](ValueId value) {
    const Instruction* definition = definitionOf(value);
    if (definition->opcode == Opcode::Load)
      return guesses.of(region.function, definition->variable()) == Form::initial();
    return definition->opcode == Opcode::Const &&
           narrowConstant(definition->attribute).first.isNarrow();
  };
  auto isCount = [&](const Instruction& store) {
    const Instruction* step = definitionOf(store.operands[0]);
    return step->opcode == Opcode::Convert ||
           ((step->opcode == Opcode::Add || step->opcode == Opcode::Sub) &&
            definitionOf(step->operands[0])->attribute == store.attribute &&
            isConstant(step->operands[1]));
  };
  auto visit = [&](const Instruction& instruction) {
    const auto& operands = instruction.operands;
    auto isWanted = [&](ValueId value) { return values.contains(value); };
    bool wantsOperands = instruction.opcode == Opcode::Narrow ||
                         (isArithmetic(instruction.opcode) && isWanted(instruction.result()));
    if (instruction.opcode == Opcode::Load) {
      if (isWanted(instruction.result())) want(instruction.variable());
      if (variables.contains(instruction.variable())) values.insert(instruction.result());
    } else if (instruction.opcode == Opcode::Store) {
      if (isCount(instruction)) want(instruction.variable());
      wantsOperands = variables.contains(instruction.variable());
    } else if (instruction.opcode == Opcode::Convert) {
      values.insert(instruction.result());
    } else if (instruction.opcode == Opcode::Compare) {
      if (isWanted(operands[0]) && isBound(operands[1])) values.insert(operands[1]);
      if (isWanted(operands[1]) && isBound(operands[0])) values.insert(operands[0]);
    }
    if (wantsOperands)
      for (ValueId operand : operands) values.insert(operand);
  };

  // A long chain of copies is not worth following to its end.
  constexpr Budget MaxSweeps{16};
  size_t known = SIZE_MAX;
  for (size_t sweep = 0; sweep < MaxSweeps && known != variables.size() + values.size(); ++sweep) {
    known = variables.size() + values.size();
    for (const Instruction* instruction : llvm::reverse(code)) visit(*instruction);
  }
}

} // namespace motley::passes
