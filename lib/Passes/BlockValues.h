// The definitions and the number of uses of the values of a block.
#pragma once

#include "motley/IR/Module.h"

#include <llvm/ADT/DenseMap.h>

namespace motley::passes {

class BlockValues {
public:
  explicit BlockValues(std::vector<ir::Instruction>& code) {
    for (ir::Instruction& instruction : code) {
      for (ir::ValueId operand : instruction.operands) ++values_[operand.index].uses;
      for (ir::ValueId result : instruction.results)
        values_[result.index].definition = &instruction;
    }
  }

  ir::Instruction& definitionOf(ir::ValueId value) const {
    return *values_.at(value.index).definition;
  }
  size_t usesOf(ir::ValueId value) const { return values_.at(value.index).uses; }
  bool is(ir::ValueId value, ir::Opcode opcode) const {
    return definitionOf(value).opcode == opcode;
  }
  bool isLoadOf(ir::ValueId value, ir::Variable variable) const {
    return is(value, ir::Opcode::Load) && definitionOf(value).variable() == variable;
  }
  /// The instruction that makes a value, if it has that opcode and this is the value's only use.
  ir::Instruction* soleUseOf(ir::Opcode opcode, ir::ValueId value) const {
    return is(value, opcode) && usesOf(value) == 1 ? &definitionOf(value) : nullptr;
  }

private:
  struct Value {
    ir::Instruction* definition = nullptr;
    size_t uses = 0;
  };
  llvm::DenseMap<uint32_t, Value> values_;
};

} // namespace motley::passes
