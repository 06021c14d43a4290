// The interpreter of Motley IR. All its state is data, none of it on the C++ stack, so it can stop
// before any instruction, be looked at or changed, and go on.
#pragma once

#include "motley/Interpreter/Image.h"

#include <llvm/ADT/ArrayRef.h>

namespace motley::interpreter {

/// It runs inside the entry of an rt::Program (see Launcher.h), so that flags, output, errors and
/// signals are those of compiled code. An error leaves at once and runs no destructor: keep the
/// machine outside that entry.
class Machine {
public:
  enum class Stop : uint8_t {
    Finished,
    OutOfFuel,
    AtMark, ///< It has just come to a marked block.
  };

  /// Makes ready to run the entry of a module that has ownership. An open module may use what
  /// earlier ones exported.
  void start(ir::Module module);
  /// Runs at most `fuel` instructions, and leaves there how many it did not.
  Stop run(int64_t& fuel);
  /// The same with no bound, through any mark.
  void runToEnd();
  /// After an error, ends the pending calls and frees what they held. The globals stay.
  void abandon();

  /// The module that was started last.
  const Image& image() const { return images_.back(); }
  /// The pending calls, the innermost last.
  llvm::ArrayRef<Frame> frames() const { return frames_; }

  // These act on the innermost frame, as its own instructions would.
  Slot& variable(ir::Variable variable) const;
  /// Says whether the block is marked.
  bool goTo(ir::BlockId block);
  void returnWith(llvm::ArrayRef<Slot> results);

private:
  bool call(Routine& callee);
  void makeRoom(size_t slotCount);

  Exports exports_;
  std::deque<Image> images_;
  llvm::SmallVector<Frame, 0> frames_;
  llvm::SmallVector<Slot, 0> slots_;
};

} // namespace motley::interpreter
