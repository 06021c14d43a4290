#include "Facts.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::expressive::epl {

using Role = PreludeRow::Role;

static Traits traitsOf(const Reading& reading, const Facts& facts) {
  Traits own{.isPlace = static_cast<bool>(reading.variable)};
  for (ReadingId id : reading.arguments) {
    own.hasEach |= facts.traits[id].hasEach;
    own.isLoud |= facts.traits[id].isLoud;
    own.changesPlace |= facts.traits[id].changesPlace;
  }
  if (reading.kind == Reading::Kind::Parentheses || facts.vocabulary.isCall(reading, Role::Element))
    own.isPlace = facts.traits[reading.arguments.front()].isPlace;
  if (!reading.phrase) return own;

  const Phrase& phrase = facts.vocabulary[reading.phrase];
  if (phrase.has(Role::Each)) own.isPlace = own.hasEach = true;
  if (phrase.row) {
    own.isLoud |= phrase.row->operation->effect == Operation::Effect::InputOrOutput;
    own.changesPlace |= llvm::any_of(phrase.gaps, [](GapRule gap) { return gap.isReference; });
    return own;
  }
  own.isLoud = true;
  for (const Parameter& parameter : facts.tree.functions[phrase.function].parameters)
    own.changesPlace |= parameter.isReference && facts.changes.to(parameter) != Unchanged;
  return own;
}

Facts::Facts(const Tree& tree, const Vocabulary& vocabulary, DiagnosticEngine& diagnostics)
    : tree(tree), vocabulary(vocabulary), changes(tree, vocabulary, diagnostics),
      kinds(tree, vocabulary) {
  // A reading comes after its arguments.
  for (const Reading& reading : tree.readings) traits.add(traitsOf(reading, *this));
}

} // namespace motley::expressive::epl
