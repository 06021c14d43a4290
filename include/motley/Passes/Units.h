// Makes a module of one loop or one call of a running script, so that the passes and the back
// end can compile it as they would a whole script.
#pragma once

#include "motley/IR/Module.h"

#include <llvm/ADT/ArrayRef.h>
#include <llvm/ADT/STLFunctionalExtras.h>

#include <map>
#include <memory>
#include <vector>

namespace motley::passes {

/// What a unit runs: some blocks until it leaves them, or a call until it returns.
struct Portion {
  ir::FunctionId function;
  ir::BlockId start; ///< For a call, the entry block.
  /// A loop with its rare blocks, or more. None of them returns.
  std::vector<ir::BlockId> blocks;
  SourceLoc calledAt; ///< For a helper, where its errors are reported.
  bool goesPastLoop = false;

  bool isCall() const { return blocks.empty(); }
};

/// A variable of the script that a unit uses.
struct Crossing {
  ir::Variable variable;
  ir::Type type;
  /// Whether the unit takes over the value, and gives one back. Otherwise it gets a copy. A list
  /// that it changes must move, or it would look shared; one that it only reads must stay, since a
  /// pending call may have borrowed it.
  bool moves;
};

/// The form in which a unit expects a decimal or an f64.
struct Guess {
  ir::Variable variable;
  ir::Type type;
  char form; ///< A letter for each scale, for a wide number, and for a global's initial value.
};

/// Those whose references the interpreter must release, since it skips the blocks that would.
struct DeadLocals {
  std::vector<ir::LocalId> before;
  std::map<ir::BlockId, std::vector<ir::LocalId>> after; ///< By the block that follows the unit.
};

/// The module's exported globals are its mailbox. They are, in order: true; where the unit leaves
/// the block that follows its loop; the crossings; and the results of its call.
struct Unit {
  static constexpr size_t EnteredBox = 0;
  static constexpr size_t ExitBox = 1;
  static constexpr size_t FirstCrossingBox = 2;

  ir::Module module;
  std::vector<Crossing> crossings;
  DeadLocals dead;
  /// Units of one portion differ in nothing else.
  std::vector<Guess> guesses;
};

class UnitMaker {
public:
  /// `plain` has been through the first tier's passes, and `owned` is the same with its references
  /// counted. Both must outlive this.
  UnitMaker(const ir::Module& plain, const ir::Module& owned);
  ~UnitMaker();

  /// The instructions in a portion and in all that it may call.
  size_t sizeOf(const Portion& portion) const;

  /// Gives what a decimal or f64 variable now holds, as a constant; or nothing if no constant can
  /// say it.
  using Seen = llvm::function_ref<ir::Attribute(ir::Variable)>;

  /// Speculation starts from the values that are seen.
  Unit make(const Portion& portion, Seen seen);
  bool holds(llvm::ArrayRef<Guess> guesses, Seen seen) const;

private:
  struct State;
  std::unique_ptr<State> state_;
};

} // namespace motley::passes
