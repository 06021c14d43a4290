// Reads and writes of cells. A literal cell is a global; every other lives in the runtime's table.
#pragma once

#include "Lower.h"
#include "motley/IR/Builder.h"

#include <map>

namespace motley::numskull {

class Memory {
public:
  Memory(ir::Module& module, const AnalysedScript& script);

  /// Tells the table which cells are not its own.
  void start(ir::Builder& builder) const;

  ir::ValueId load(ir::Builder& builder, const Number& cell) const;
  ir::ValueId load(ir::Builder& builder, const Left& left);
  void store(ir::Builder& builder, const Left& left, ir::ValueId value);
  /// `left = left opcode operand`, with the chain worked out once.
  void update(ir::Builder& builder, const Left& left, ir::Opcode opcode, ir::ValueId operand);

private:
  /// A computed address, as the table takes it: the sum of an i64 and an f64.
  struct Address {
    ir::ValueId whole;
    ir::ValueId rest;
  };

  struct Carriers {
    ir::LocalId literal;
    ir::LocalId operand;
  };

  void ifLiteral(ir::Builder& builder, ir::ValueId literal, ir::ValueId operand,
                 llvm::function_ref<void(ir::ValueId literal, ir::ValueId operand)> onLiteral);
  ir::ValueId addLinks(ir::Builder& builder, double base, llvm::ArrayRef<Link> links) const;
  Address addressOf(ir::Builder& builder, const Left& chain) const;
  void storeLiteral(ir::Builder& builder, double address, ir::ValueId value) const;
  ir::FunctionId getter();
  ir::FunctionId setter();
  void switchOverVariables(ir::Builder& builder,
                           llvm::function_ref<void(const Number&)> lowerCase) const;

  ir::Module& module_;
  const Cells& cells_;
  std::vector<ir::GlobalId> globals_; ///< For each literal cell; none if it is a constant.
  std::vector<Number> variables_;     ///< The cells that have a global, as the table numbers them.
  std::map<ir::FunctionId, Carriers> carriers_;
  ir::FunctionId getter_;
  ir::FunctionId setter_;
};

} // namespace motley::numskull
