// Where each value of a block is defined and used.
#pragma once

#include "motley/IR/Module.h"

#include <llvm/ADT/ArrayRef.h>
#include <llvm/ADT/DenseMap.h>
#include <llvm/ADT/STLExtras.h>

namespace motley::passes {

class BlockValues {
public:
  /// `code` must outlive this, and keep its length.
  explicit BlockValues(llvm::ArrayRef<ir::Instruction> code) : code_(code) {
    for (auto [position, instruction] : llvm::enumerate(code)) {
      for (ir::ValueId operand : instruction.operands) values_[operand].uses.push_back(position);
      for (ir::ValueId result : instruction.results) values_[result].position = position;
    }
  }

  size_t positionOf(ir::ValueId value) const { return values_.at(value).position; }
  const ir::Instruction& definitionOf(ir::ValueId value) const { return code_[positionOf(value)]; }
  llvm::ArrayRef<size_t> usesOf(ir::ValueId value) const { return values_.at(value).uses; }
  bool is(ir::ValueId value, ir::Opcode opcode) const {
    return definitionOf(value).opcode == opcode;
  }
  bool isLoadOf(ir::ValueId value, ir::Variable variable) const {
    return is(value, ir::Opcode::Load) && definitionOf(value).variable() == variable;
  }
  /// The instruction that makes a value, if it has that opcode and this is the value's only use.
  const ir::Instruction* soleUseOf(ir::Opcode opcode, ir::ValueId value) const {
    return is(value, opcode) && usesOf(value).size() == 1 ? &definitionOf(value) : nullptr;
  }

private:
  struct Value {
    size_t position = 0;
    llvm::SmallVector<size_t, 2> uses;
  };
  llvm::ArrayRef<ir::Instruction> code_;
  llvm::DenseMap<ir::ValueId, Value> values_;
};

} // namespace motley::passes
