// Tells a module's legend of lines, cells and functions.
#pragma once

#include "Memory.h"
#include "motley/IR/Narrator.h"

namespace motley::numskull {

class Narration {
public:
  Narration(const AnalysedScript& script, Memory& memory) : script_(script), memory_(memory) {}

  void nameFunctions(ir::Builder& builder) const;
  /// For a debugger: the cells that may change.
  void tellOfCells(ir::Builder& builder);

  /// For a line that may fail: says which cell it works on, and what that holds if it has been
  /// read.
  void use(ir::Builder& builder, LineId id, ir::ValueId value = {});

  /// For a trace: the cell that a chain leads to, which must be asked before the line changes any.
  ir::ValueId resolve(ir::Builder& builder, const Left& left) const;
  void show(ir::Builder& builder, const Left& left, ir::ValueId address, ir::ValueId value) const;
  /// For a debugger: what a line is about to store.
  void tellOfStore(ir::Builder& builder, const Left& left, ir::ValueId value) const;

private:
  ir::SubjectId describe(ir::Builder& builder, const Number& cell);

  const AnalysedScript& script_;
  Memory& memory_;
  llvm::DenseMap<size_t, ir::SubjectId> cells_; ///< By position.
  /// A line may be lowered twice. The locals are its cell's address and value.
  struct Chain {
    ir::SubjectId subject;
    ir::LocalId address;
    ir::LocalId value;
  };
  llvm::DenseMap<LineId, Chain> chains_;
};

} // namespace motley::numskull
