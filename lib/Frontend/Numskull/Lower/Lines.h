// The lowering of single lines, which both ways of compiling functions share.
#pragma once

#include "Narration.h"

namespace motley::numskull {

/// Lowers lines in the order of the file. A subclass says what `= <`, `()` and `>` become.
class LineLowering {
public:
  LineLowering(const AnalysedScript& script, Memory& memory)
      : script_(script), memory_(memory), narration_(script, memory),
        brackets_(script.tree.size()) {}
  virtual ~LineLowering() = default;

protected:
  void lowerLines(ir::Builder& main);

  /// The function's value has been stored, and the lines that follow are its body.
  virtual void beginBody(LineId definition) = 0;
  /// Lowers the `>`, and moves on to the code that follows the definition.
  virtual void endBody(LineId definition) = 0;
  /// Both leave the current block terminated, with the call returning to `after`.
  virtual void callFunction(LineId definition, ir::BlockId after) = 0;
  virtual void callValue(ir::ValueId value, ir::BlockId after) = 0;

  /// Adds a helper that switches on an f64 and fails, at its caller, unless that is an entry
  /// number. `lowerCase` receives the position of each definition.
  ir::FunctionId addEntrySwitch(std::string name, llvm::ArrayRef<ir::Type> results,
                                llvm::function_ref<void(ir::Builder&, size_t)> lowerCase);
  size_t positionOf(LineId definition) const;
  /// A function is named after the cell it is defined in.
  std::string functionName(LineId definition) const;

  const AnalysedScript& script() const { return script_; }
  ir::Builder& builder() const { return *builder_; }
  void use(ir::Builder& builder) { builder_ = &builder; }

private:
  /// The blocks that a condition leaves for its closer.
  struct Bracket {
    ir::BlockId test;
    ir::BlockId exit;
  };

  void lowerRange(LineId begin, LineId end);
  void lowerRun(const Run& run);
  void lowerLine(LineId id);
  void lowerUpdate(const Line& line, ir::Opcode opcode);
  void lowerPrint(LineId id);
  void lowerCondition(LineId id);
  void lowerCall(LineId id);
  ir::ValueId load(const Left& left);
  void store(const Left& left, ir::ValueId value);
  ir::ValueId loadRight(const Line& line) const;

  const AnalysedScript& script_;
  Memory& memory_;
  Narration narration_;
  ir::Builder* builder_ = nullptr;
  IdVector<LineId, Bracket> brackets_;
};

} // namespace motley::numskull
