// Reads and writes of cells. A literal cell is a global; every other lives in the runtime's table.
#pragma once

#include "Address.h"
#include "Analysis/Runs.h"
#include "Lower.h"
#include "motley/IR/Builder.h"

#include <map>

namespace motley::numskull {

class Memory {
public:
  Memory(ir::Module& module, const AnalysedScript& script);

  /// Tells the table which cells are not its own.
  void start(ir::Builder& builder) const;

  /// None if the cell is a constant.
  ir::GlobalId globalOf(const Number& cell) const {
    return globals_[cells_.positionOf(cell.value)];
  }
  /// The address that a chain leads to.
  ir::ValueId sumOf(ir::Builder& builder, const Left& chain) const;

  ir::ValueId load(ir::Builder& builder, const Number& cell) const;
  ir::ValueId load(ir::Builder& builder, const Left& left);
  ir::ValueId compare(ir::Builder& builder, const Left& left, ir::Predicate predicate,
                      const Number& right);
  void store(ir::Builder& builder, const Left& left, ir::ValueId value);

  /// Keeps the cells of a run's chains in locals until they are released. It goes to `otherwise` if
  /// one is a literal, or two are the same cell.
  void hold(ir::Builder& builder, const Run& run, ir::BlockId otherwise);
  void release(ir::Builder& builder);

private:
  /// The locals that take the table's answer and value to the next blocks.
  struct Carriers {
    ir::LocalId answer;
    ir::LocalId other;
  };

  struct Held {
    ChainUse use;
    ir::LocalId element;
  };

  Address addressOf(ir::Builder& builder, const Left& chain) const;
  using OnOther = llvm::function_ref<void(ir::ValueId answer, ir::ValueId value)>;
  void lookUp(ir::Builder& builder, const Left& chain, ir::Frequency frequency,
              llvm::function_ref<void(ir::ValueId)> onSmall, OnOther onOther);
  void withValue(ir::Builder& builder, const Left& chain, ir::Frequency ofOther,
                 llvm::function_ref<void(ir::ValueId)> use);
  ir::Frequency frequencyOfOther(const Left& chain) const;
  const Held* findHeld(const Left& chain) const;
  void storeLiteral(ir::Builder& builder, double address, ir::ValueId value) const;
  ir::FunctionId getter();
  ir::FunctionId setter();
  void switchOverVariables(ir::Builder& builder, ir::ValueId answer,
                           llvm::function_ref<void(const Number&)> lowerCase) const;

  ir::Module& module_;
  const Cells& cells_;
  Wholeness wholeness_;
  bool analyse_;
  std::vector<ir::GlobalId> globals_; ///< For each literal cell; none if it is a constant.
  std::vector<Number> variables_;     ///< The cells that have a global, as the table numbers them.
  std::map<ir::FunctionId, Carriers> carriers_;
  llvm::SmallVector<Held, 2> held_;
  ir::FunctionId getter_;
  ir::FunctionId setter_;
};

} // namespace motley::numskull
