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

static bool isHarmless(ReadingId id, const Facts& facts) {
  const Reading& reading = facts.tree.readings[id];
  const PreludeRow* row = reading.phrase ? facts.vocabulary[reading.phrase].row : nullptr;
  if (reading.phrase && (!row || row->operation->effect != Operation::Effect::None)) return false;
  return llvm::all_of(reading.arguments, [&](ReadingId each) { return isHarmless(each, facts); });
}

static bool isHarmless(const Block& block, const Facts& facts) {
  using enum Sentence::Kind;
  return llvm::all_of(block, [&](SentenceId id) {
    const Sentence& sentence = facts.tree.sentences[id];
    return llvm::is_contained({If, Unless, Result}, sentence.kind) &&
           isHarmless(sentence.reading(), facts) && isHarmless(sentence.body, facts) &&
           isHarmless(sentence.otherwise, facts);
  });
}

static bool alwaysReturns(const Block& block, const Tree& tree) {
  if (block.empty()) return false;
  const Sentence& last = tree.sentences[block.back()];
  return last.kind == Sentence::Kind::Result ||
         (alwaysReturns(last.body, tree) && alwaysReturns(last.otherwise, tree));
}

static bool isHarmless(FunctionId id, const Facts& facts) {
  const Function& title = facts.tree.functions[id];
  // Not every integer can be held as either kind.
  auto isPlain = [&](const Parameter& parameter) {
    return !parameter.isReference && facts.kinds.of(parameter.name.variable).base != Base::Either;
  };
  return isHarmless(title.body, facts) && alwaysReturns(title.body, facts.tree) &&
         llvm::all_of(title.parameters, isPlain) && facts.kinds.ofResult(id).base != Base::Either;
}

Facts::Facts(const Tree& tree, const Vocabulary& vocabulary, DiagnosticEngine& diagnostics)
    : tree(tree), vocabulary(vocabulary), changes(tree, vocabulary, diagnostics),
      kinds(tree, vocabulary) {
  // A reading comes after its arguments.
  for (const Reading& reading : tree.readings) traits.add(traitsOf(reading, *this));
  for (FunctionId id : tree.functions.ids())
    if (isHarmless(id, *this)) harmless.insert(id);
}

} // namespace motley::expressive::epl
