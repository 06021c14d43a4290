// First the parameters, by a fixed point over the calls; then each block, from the inside out.
#include "Changes.h"

#include "Epl/Diagnostics.h"
#include "motley/Support/Characters.h"

#include <llvm/ADT/STLExtras.h>

#include <algorithm>
#include <vector>

namespace motley::expressive::epl {

using Role = PreludeRow::Role;

static void add(ChangeSet& changes, VariableId variable, Depth depth) {
  if (!variable || depth >= Unchanged) return;
  Depth& known = changes.try_emplace(variable, depth).first->second;
  known = std::min(known, depth);
}

static void addAll(ChangeSet& changes, const ChangeSet& more) {
  for (auto [variable, depth] : more) add(changes, variable, depth);
}

Changes::Changes(const Tree& tree, const Vocabulary& vocabulary, DiagnosticEngine& diagnostics)
    : tree_(tree), vocabulary_(vocabulary), ofParameters_(tree.variables.size(), Unchanged),
      homes_(tree.variables.size()) {
  for (const Function& function : tree.functions) noteIterators(function.body);
  solveParameters();
  for (const Function& function : tree.functions) summarise(function.body, diagnostics);
}

Changes::Place Changes::outermost(Place place) const {
  if (!place.variable || !homes_[place.variable].variable) return place;
  return {homes_[place.variable].variable, homes_[place.variable].depth + place.depth};
}

void Changes::forEachReference(const Reading& reading, Visit visit) const {
  if (!reading.phrase) return;
  const Phrase& phrase = vocabulary_[reading.phrase];
  for (auto [index, gap] : llvm::enumerate(phrase.gaps))
    if (gap.isReference)
      visit(placeOf(reading.arguments[index]),
            phrase.row ? VariableId()
                       : tree_.functions[phrase.function].parameters[index].name.variable);
}

void Changes::noteIterators(const Block& block) {
  for (SentenceId id : block) {
    const Sentence& sentence = tree_.sentences[id];
    if (sentence.kind == Sentence::Kind::ForEach) {
      Place list = outermost(placeOf(sentence.reading()));
      homes_[sentence.names.front().variable] = {list.variable, list.depth + 1};
    }
    noteIterators(sentence.body);
    noteIterators(sentence.otherwise);
  }
}

void Changes::solveParameters() {
  IdVector<VariableId, llvm::SmallVector<Place, 1>> passedTo(tree_.variables.size());
  std::vector<VariableId> pending;
  auto change = [&](Place place, Depth further) {
    if (!place.variable || place.depth + further >= ofParameters_[place.variable]) return;
    ofParameters_[place.variable] = place.depth + further;
    pending.push_back(place.variable);
  };
  for (const Reading& reading : tree_.readings) {
    forEachReference(reading, [&](Place place, VariableId parameter) {
      if (parameter)
        passedTo[parameter].push_back(outermost(place));
      else
        change(outermost(place), 0);
    });
  }
  while (!pending.empty()) {
    VariableId parameter = pending.back();
    pending.pop_back();
    for (Place place : passedTo[parameter]) change(place, ofParameters_[parameter]);
  }
}

ChangeSet Changes::by(ReadingId id) const {
  ChangeSet changes;
  addChangesBy(id, changes);
  return changes;
}

void Changes::addChangesBy(ReadingId id, ChangeSet& changes) const {
  const Reading& reading = tree_.readings[id];
  for (ReadingId argument : reading.arguments) addChangesBy(argument, changes);
  forEachReference(reading, [&](Place place, VariableId parameter) {
    add(changes, place.variable, place.depth + (parameter ? ofParameters_[parameter] : 0));
  });
}

ChangeSet Changes::summarise(llvm::ArrayRef<SentenceId> block, DiagnosticEngine& diagnostics) {
  ChangeSet changes;
  // From the end, so that a variable's changes are all known when its `Let` forgets them.
  for (SentenceId id : llvm::reverse(block)) {
    const Sentence& sentence = tree_.sentences[id];
    for (const Name& name : sentence.names) changes.erase(name.variable);
    for (const Value& value : sentence.values) addChangesBy(value.reading, changes);
    if (sentence.kind == Sentence::Kind::ForEach)
      addAll(changes, summariseLoop(id, diagnostics));
    else if (sentence.kind == Sentence::Kind::Try)
      addAll(changes, summariseTry(id, diagnostics));
    else
      addAll(changes, summarise(sentence.body, diagnostics));
    addAll(changes, summarise(sentence.otherwise, diagnostics));
  }
  return changes;
}

ChangeSet Changes::summariseLoop(SentenceId id, DiagnosticEngine& diagnostics) {
  const Sentence& loop = tree_.sentences[id];
  ChangeSet changes = summarise(loop.body, diagnostics);
  VariableId iterator = loop.names.front().variable;
  Place list = placeOf(loop.reading());
  Place home = outermost(list);
  bool isReshaped = llvm::any_of(changes, [&](const auto& change) {
    Place changed = outermost({change.first, change.second});
    return changed.variable == home.variable && changed.depth <= home.depth;
  });
  if (auto change = changes.extract(iterator)) {
    add(changes, list.variable, list.depth + 1 + change.mapped());
    if (isReshaped)
      diagnostics.report(tree_.text.rangeOf(loop.span), diag::LoopChangesBoth,
                         abbreviate(tree_.variables[home.variable].name),
                         abbreviate(tree_.variables[iterator].name));
  }
  bodies_[id] = {changes, isReshaped};
  return changes;
}

ChangeSet Changes::summariseTry(SentenceId id, DiagnosticEngine& diagnostics) {
  llvm::ArrayRef<SentenceId> body = tree_.sentences[id].body;
  ChangeSet changes = summarise(body, diagnostics);
  bool undoesNothing = body.size() == 1 && isAtomic(tree_.sentences[body.front()]);
  bodies_[id] = {undoesNothing ? ChangeSet() : changes};
  return changes;
}

bool Changes::hasEach(ReadingId id) const {
  const Reading& reading = tree_.readings[id];
  return vocabulary_.isCall(reading, Role::Each) ||
         llvm::any_of(reading.arguments, [&](ReadingId argument) { return hasEach(argument); });
}

/// Whether it is one call of the prelude, which checks before it stores.
bool Changes::isAtomic(const Sentence& sentence) const {
  if (sentence.kind != Sentence::Kind::Call) return false;
  const Reading& call = tree_.readings[sentence.reading()];
  return vocabulary_[call.phrase].row && !hasEach(sentence.reading()) &&
         llvm::all_of(call.arguments, [&](ReadingId argument) { return by(argument).empty(); });
}

} // namespace motley::expressive::epl
