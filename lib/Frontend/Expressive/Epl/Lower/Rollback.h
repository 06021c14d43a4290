// Lets a `Try` undo what it has changed, at a cost in step with that. A number is saved as the
// `Try` begins. A list has a journal, in which each change is noted just before it is made.
#pragma once

#include "Lower/Emitter.h"

#include <llvm/ADT/DenseMap.h>

#include <cstddef>
#include <map>
#include <vector>

namespace motley::expressive::epl {

class Rollback final : public Emitter {
public:
  using Emitter::Emitter;

  /// Whether a running `Try` may have to undo changes to this list.
  bool hasJournal(ir::LocalId root) const { return journals_.contains(root); }
  /// Whether an error here would put it back. A `Try` of one step that checks first undoes nothing.
  bool wouldUndo(ir::LocalId root) const;
  /// For a change that is about to be made.
  ir::ValueId journalOf(ir::LocalId root);
  /// For a list that a caller has handed over with its journal.
  void adoptJournal(ir::LocalId root, ir::ValueId journal) { journals_[root] = journal; }
  /// A search mostly fails before it has changed anything, so a `Try` puts off this work until its
  /// first change. It must also be done before any branch or loop in which that change could be.
  void beginJournals();

  /// How many of this function's `Try`s are running.
  size_t depth() const { return tries_.size(); }
  /// From here on an error puts these variables back, and goes to `caught`.
  void beginTry(llvm::ArrayRef<ir::LocalId> changed, ir::BlockId caught);
  /// Leaves the innermost ones, with their changes, until so many are left.
  void leaveFor(ir::BlockId target, size_t depth);
  /// Once its first part has ended its last block. Moves to where the second part starts.
  void endTry();

private:
  struct List {
    ir::LocalId root;
    ir::ValueId outerMark; ///< If it already had a journal.
  };
  struct Try {
    Handler outer;
    ir::BlockId caught;
    ir::BlockId undo; ///< Where an error goes once the journals have begun.
    llvm::SmallVector<std::pair<ir::LocalId, ir::ValueId>, 2> saved;
    llvm::SmallVector<List, 2> lists;
    /// By where they lead, the blocks that keep its changes.
    std::map<ir::BlockId, ir::BlockId> exits;
  };

  void beforeStore(const Operand& place) override;
  void beforeEdit(const Operand& place, const Edit& edit) override;
  /// Notes a change in a list, with the entry that `addEntry` makes of it.
  void note(const Operand& list, llvm::function_ref<void(ir::ValueId journal)> addEntry);
  void keep(const List& list);
  void undo(const List& list);

  llvm::DenseMap<ir::LocalId, ir::ValueId> journals_; ///< None for one that has yet to be opened.
  std::vector<Try> tries_;
};

} // namespace motley::expressive::epl
