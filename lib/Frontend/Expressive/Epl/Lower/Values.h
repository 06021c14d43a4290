// Lowers the values and places of one function of EPL that have no `each`, and knows where its
// variables are.
#pragma once

#include "Lower/Readings.h"
#include "Rollback.h"
#include "Variants.h"

#include <llvm/ADT/DenseMap.h>

namespace motley::expressive::epl {

class Values : public ReadingLowering {
public:
  Values(LoweringContext& context, const Facts& facts, Variants& variants, Rollback& emitter)
      : ReadingLowering(context, emitter), facts_(facts), variants_(variants), rollback_(emitter) {}

  // Variables. A reference or an iterator is only shorthand for a place.

  void bind(VariableId variable, Operand place);
  /// For a trace: what a variable now holds, unless it stands for an element that may have gone.
  void show(VariableId variable);
  void declare(VariableId variable, const Operand& value);
  ir::LocalId rootOf(VariableId variable) const { return places_.find(variable)->second.root; }
  /// The shallowest of the changes under a root, through any of its names.
  Depth shallowest(const ChangeSet& changes, ir::LocalId root) const;
  /// Forgets the positions that those changes may remove.
  void allowFor(const ChangeSet& changes, Operand& place) const;

  // Readings

  /// A list may be left in its place, so it must be used before anything else is computed.
  Operand lower(ReadingId id);
  /// Its positions are computed, but not yet checked.
  Operand lowerPlace(ReadingId id);
  /// The same for an argument. An element must exist when it is reached; a variable need not.
  Operand lowerReference(ReadingId id);
  /// Emits a call whose arguments have been computed.
  Operand apply(ReadingId call, llvm::SmallVector<Operand, 3> arguments);

private:
  void rebind(VariableId variable, Operand place);
  llvm::SmallVector<Operand, 3> lowerArguments(const Reading& call);
  bool lowerJournaledSet(const Reading& set);
  bool lowerAsEdit(ReadingId target, const Reading& value);
  bool lowerAsMove(VariableId list, ReadingId value);
  bool isSamePlace(ReadingId one, ReadingId other) const;
  bool mentionsAlias(ReadingId id, VariableId of) const;

  const Facts& facts_;
  Variants& variants_;
  Rollback& rollback_;
  llvm::DenseMap<VariableId, Operand> places_;
  llvm::DenseMap<VariableId, ir::SubjectId> subjects_;
};

} // namespace motley::expressive::epl
