// A function as the interpreter keeps it, and one pending call of it.
#pragma once

#include "motley/IR/Module.h"
#include "motley/Interpreter/Slot.h"

#include <llvm/ADT/DenseMap.h>

#include <array>
#include <optional>
#include <vector>

namespace motley::interpreter {

class Image;

/// An instruction, with the slots that it most often needs looked up already.
struct Step {
  const ir::Instruction* instruction;
  ir::Opcode opcode;
  std::array<uint32_t, 2> operandSlots{};
  uint32_t resultSlot = 0;
};

/// What running a function needs besides its IR. The tables are filled in at its first call.
struct Routine {
  /// Values die with their block, so they share a few slots after those of the locals.
  struct Home {
    ir::Type type;
    uint32_t slot = 0;
    /// For the result of Format. Its slot holds the operand, until the text is needed.
    std::optional<ir::Runtime> formatter;
  };
  struct BlockState {
    const Step* start = nullptr;
    uint64_t visits = 0;
    bool isMarked = false;
  };

  Image* image = nullptr;
  ir::FunctionId id;
  const ir::Function* function = nullptr;
  std::vector<Slot> freshSlots; ///< What a frame holds as a call begins.
  IdVector<ir::ValueId, Home> homes;
  std::vector<Step> steps;
  IdVector<ir::BlockId, BlockState> blocks;
  /// Where each case of each Switch leads.
  llvm::DenseMap<std::pair<ir::BlockId, int64_t>, ir::BlockId> cases{0};

  void prepare();
};

struct Frame {
  Routine* routine;
  Slot* slots;
  SourceLoc calledAt;
  ir::BlockId block;
  /// The one that runs now or next. In all frames but the innermost, that is a Call.
  const Step* step;

  const ir::Function& function() const { return *routine->function; }
  const ir::Instruction& instruction() const { return *step->instruction; }
  bool isAtStartOfBlock() const { return step == routine->blocks[block].start; }
  /// A helper's instructions have no place of their own.
  SourceLoc loc() const { return instruction().loc ? instruction().loc : calledAt; }

  Slot& operator[](ir::LocalId local) const { return slots[local.index]; }
  Slot& operator[](ir::ValueId value) const { return slots[routine->homes[value].slot]; }

  // The parts of the instruction.
  Slot& operand(size_t index = 0) const {
    return index < step->operandSlots.size() ? slots[step->operandSlots[index]]
                                             : (*this)[instruction().operands[index]];
  }
  Slot& result(size_t index = 0) const {
    return index == 0 ? slots[step->resultSlot] : (*this)[instruction().results[index]];
  }
  ir::Type operandType(size_t index = 0) const {
    return routine->homes[instruction().operands[index]].type;
  }
  ir::Type resultType() const { return routine->homes[instruction().result()].type; }
};

} // namespace motley::interpreter
