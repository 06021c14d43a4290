// The interpreter of Motley IR. All its state is data, none of it on the C++ stack, so it can stop
// before any instruction, be looked at or changed, and go on.
#pragma once

#include "motley/IR/Legend.h"
#include "motley/Interpreter/Image.h"

#include <llvm/ADT/ArrayRef.h>

#include <array>
#include <functional>
#include <memory>

namespace motley::interpreter {

/// What compiled code is running, from where the machine stands.
enum class Substitute : uint8_t {
  None,
  Loop,
  Rest, ///< A loop, and what follows it in its function.
  Call,
};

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

  /// Makes ready to run the entry of a module that has ownership, and imports no function. An
  /// open one shares its globals with those before it.
  void start(ir::Module module);
  /// Runs until the fuel is used up: one for each instruction, and more for one that copies much.
  Stop run(int64_t& fuel);
  /// The same with no bound, through any mark.
  void runToEnd();
  /// After an error in an open module, ends the pending calls and frees every buffer but those of
  /// the globals. It knows only of buffers that were made since `watchAllocations`.
  void abandon();
  static void watchAllocations();

  /// The module that was started last.
  Image& image() const { return *image_; }
  /// The pending calls, the innermost last. The handler of a fatal signal may read them too.
  llvm::ArrayRef<Frame> frames() const { return frames_; }

  /// The listener is called at each probe, while that is the innermost frame's instruction.
  void listen(std::function<void(ir::ProbeId)> listener) { listener_ = std::move(listener); }
  /// The last few that were passed since it last stood aside, the latest first.
  std::vector<ir::ProbeId> lastProbes() const;

  /// To be told as compiled code starts, and with None as that ends.
  void standAside(Substitute substitute);
  Substitute substitute() const { return substitute_; }
  bool hasStoodAside() const { return hasStoodAside_; }

  // These act on the innermost frame, as its own instructions would.
  Slot& variable(ir::Variable variable) const;
  /// Says whether the block is marked.
  bool goTo(ir::BlockId block);
  void returnWith(llvm::ArrayRef<Slot> results);

private:
  bool call(Routine& callee);
  void makeRoom(size_t slotCount);
  void pass(ir::ProbeId probe);

  Lasting lasting_;
  std::unique_ptr<Image> image_;
  llvm::SmallVector<Frame, 0> frames_;
  llvm::SmallVector<Slot, 0> slots_;
  std::function<void(ir::ProbeId)> listener_;
  std::array<ir::ProbeId, 64> trail_; ///< A ring.
  size_t probeCount_ = 0;
  Substitute substitute_ = Substitute::None;
  bool hasStoodAside_ = false;
};

} // namespace motley::interpreter
