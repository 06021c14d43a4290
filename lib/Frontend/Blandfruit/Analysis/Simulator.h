// Runs a block at compile time, on facts in place of values. The meaning of each command is
// written here once, so the analysis, the warnings and the lowering cannot disagree about it.
#pragma once

#include "Blocks.h"
#include "CommandSink.h"

#include <llvm/ADT/DenseMap.h>

namespace motley::blandfruit {

/// What every simulation of one script shares.
struct Context {
  const Tree& tree;
  const Blocks& blocks;
  Constants constants;
  /// Where each tracked variable has its fact in a State. Of any other, nothing is known when a
  /// block starts, and it is never a constant or a Numeral.
  llvm::DenseMap<VariableId, uint32_t> slots{0};
  /// Whether the working space is kept as pieces. If not, every command stores it.
  bool isSymbolic = false;
};

/// How a block ends, unless it fails.
struct Exit {
  const Target* target;
  /// Set if the way depends on whether `subject` equals `workingSpace`, and taken if it does not.
  const Target* otherwise = nullptr;
  Piece subject;
  /// If there are several, the stored working space is free to join them in.
  Pieces workingSpace;

  llvm::SmallVector<const Target*, 2> targets() const {
    if (otherwise == nullptr) return {target};
    return {target, otherwise};
  }
};

/// The state in which a script starts.
State initialState(const Context& context);

class Simulator {
public:
  Simulator(Context& context, State state, CommandSink& sink)
      : context_(context), state_(std::move(state)), sink_(sink) {}

  std::optional<Exit> run(const Block& block);

  /// What is known on leaving for a target.
  State stateFor(const Target& target) const;
  /// Whether the working space must be stored first, if `arrival` is the state at that target.
  bool mustStoreFor(const Target& target, const State& arrival) const;
  /// Does so, and leaves the simulator as it is for the other way out.
  void storeFor(const State& arrival);

private:
  /// False if the command fails.
  bool step(CommandId id);
  std::optional<Exit> branch(const Command& command);
  std::optional<bool> foreseeEquality(Fact subject, llvm::ArrayRef<Piece> pieces) const;

  void insert(Piece piece);
  void read(const Command& command);
  bool append(const Command& command);
  void clear(const Command& command);
  bool toInteger(const Command& command);
  bool toString(const Command& command);
  bool count(const Command& command, int64_t amount);

  bool keepsWorkingSpace(const Command& command) const;
  bool isTracked(VariableId variable) const;
  Fact& factOf(VariableId variable);
  Piece pieceOf(VariableId variable) { return {factOf(variable), variable}; }
  bool require(VariableId variable, Forms allowed);
  void assign(VariableId variable, llvm::ArrayRef<Piece> pieces);
  void detachFrom(VariableId variable, bool isWorkingSpaceNeeded);

  Pieces foldedWorkingSpace() { return context_.constants.fold(state_.workingSpace); }
  void storeWorkingSpace();
  void emitStoreOfWorkingSpace(llvm::ArrayRef<Piece> pieces, Fact result);

  Context& context_;
  State state_;
  llvm::DenseMap<VariableId, Fact> untracked_;
  CommandSink& sink_;
};

} // namespace motley::blandfruit
