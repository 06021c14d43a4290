// How deep each title, loop, `Try` and value changes each variable, as the text tells it.
#pragma once

#include "Analysis/Origin.h"

#include <llvm/ADT/DenseMap.h>

#include <cstdint>
#include <map>

namespace motley::expressive::epl {

/// How far into a variable a place lies: 0 for the variable itself, 1 for an element. A change at
/// one depth leaves in existence every place that is no deeper.
using Depth = uint32_t;
inline constexpr Depth Unchanged = UINT32_MAX / 2;

/// The shallowest change to each variable.
using ChangeSet = std::map<VariableId, Depth>;

class Changes {
public:
  /// Reports a loop that changes both its list and its iterator.
  Changes(const Tree& tree, const Vocabulary& vocabulary, DiagnosticEngine& diagnostics);

  Depth to(const Parameter& parameter) const { return ofParameters_[parameter.name.variable]; }
  ChangeSet by(ReadingId id) const;
  /// What a For each changes outside itself, or what a Try may have to undo.
  const ChangeSet& within(SentenceId id) const { return bodies_.find(id)->second.changes; }
  bool walksCopy(SentenceId loop) const { return bodies_.find(loop)->second.walksCopy; }

private:
  using Place = Origin;
  struct Body {
    ChangeSet changes;
    bool walksCopy = false;
  };
  /// Gets a place in a reference gap, and its parameter if the gap is a title's.
  using Visit = llvm::function_ref<void(Place, VariableId parameter)>;

  Place placeOf(ReadingId id) const { return originOf(id, tree_, vocabulary_); }
  /// The same, but under the variable that no loop has made a name for.
  Place outermost(Place place) const;
  void forEachReference(const Reading& reading, Visit visit) const;
  void noteIterators(const Block& block);
  void solveParameters();
  void addChangesBy(ReadingId id, ChangeSet& changes) const;
  ChangeSet summarise(llvm::ArrayRef<SentenceId> block, DiagnosticEngine& diagnostics);
  ChangeSet summariseLoop(SentenceId id, DiagnosticEngine& diagnostics);
  ChangeSet summariseTry(SentenceId id, DiagnosticEngine& diagnostics);
  bool hasEach(ReadingId id) const;
  bool isAtomic(const Sentence& sentence) const;

  const Tree& tree_;
  const Vocabulary& vocabulary_;
  IdVector<VariableId, Depth> ofParameters_;
  IdVector<VariableId, Place> homes_; ///< Of an iterator over a place: the outermost.
  llvm::DenseMap<SentenceId, Body> bodies_;
};

} // namespace motley::expressive::epl
