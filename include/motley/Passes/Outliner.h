// Makes a module of one loop or one call of a running script, so that the passes and the back
// end can compile it as they would a whole script.
#pragma once

#include "motley/IR/Module.h"

#include <llvm/ADT/STLFunctionalExtras.h>

#include <memory>
#include <vector>

namespace motley::passes {

/// What a unit runs: a loop until it ends, or a call until it returns.
struct Portion {
  ir::FunctionId function;
  ir::BlockId start; ///< For a call, the entry block.
  /// For a loop, blocks that all reach one another, in increasing order. Rare ones count.
  std::vector<ir::BlockId> loop;
  SourceLoc calledAt; ///< For a helper, where its errors are reported.

  bool isCall() const { return loop.empty(); }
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

/// The module's exported globals are its mailbox. They are, in order: true; where the unit leaves
/// the block that follows its loop; the crossings; and the results of its call.
struct Unit {
  static constexpr size_t EnteredBox = 0;
  static constexpr size_t ExitBox = 1;
  static constexpr size_t FirstCrossingBox = 2;

  ir::Module module;
  std::vector<Crossing> crossings;
  /// Locals whose references nothing needs. They must be released before the unit starts.
  std::vector<ir::LocalId> dead;
  /// What the module's guesses rest on. Units of one portion differ in nothing else.
  std::string guesses;
};

class Outliner {
public:
  /// `plain` has been through the first tier's passes, and `owned` is the same with its references
  /// counted. Both must outlive this.
  Outliner(const ir::Module& plain, const ir::Module& owned);
  ~Outliner();

  /// The instructions in a portion and in all that it may call.
  size_t sizeOf(const Portion& portion) const;

  /// `seen` gives what a decimal or f64 variable now holds, as a constant; or nothing if no
  /// constant can say it. Speculation starts from those values.
  Unit outline(const Portion& portion, llvm::function_ref<ir::Attribute(ir::Variable)> seen);

private:
  struct State;
  std::unique_ptr<State> state_;
};

} // namespace motley::passes
