// Lets a `Try` undo what it has changed, at a cost in step with that. A number is saved as the
// `Try` begins. A list has a journal, in which each change is noted just before it is made.
#pragma once

#include "Lower/Emitter.h"

#include <llvm/ADT/DenseMap.h>

#include <vector>

namespace motley::expressive::epl {

class Rollback final : public Emitter {
public:
  using Emitter::Emitter;

  /// None unless a running `Try` may have to undo changes to this list.
  ir::ValueId journalOf(ir::LocalId root) const { return journals_.lookup(root); }
  /// For a list that a caller has handed over with its journal.
  void adoptJournal(ir::LocalId root, ir::ValueId journal) { journals_[root] = journal; }

  /// How many of this function's `Try`s are running.
  size_t depth() const { return tries_.size(); }
  void beginTry(llvm::ArrayRef<ir::LocalId> changed);
  /// On the way out of the innermost ones, until so many are left.
  void keepChanges(size_t depth);
  /// On the way out of the innermost, after an error.
  void undoChanges();
  /// When all its ways out have been written.
  void endTry();

private:
  struct Saved {
    ir::LocalId root;
    ir::ValueId value;     ///< Of what is no list.
    ir::ValueId outerMark; ///< Of a list that already had a journal.
  };

  void beforeStore(const Operand& place) override;
  void beforeEdit(const Operand& place, const Edit& edit) override;
  /// Notes a change in a list, with the entry that `addEntry` makes of it.
  void note(const Operand& list, llvm::function_ref<void(ir::ValueId journal)> addEntry);

  llvm::DenseMap<ir::LocalId, ir::ValueId> journals_;
  std::vector<llvm::SmallVector<Saved, 2>> tries_;
};

} // namespace motley::expressive::epl
