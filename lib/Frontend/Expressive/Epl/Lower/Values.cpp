// An operator can change a variable through a reference, so a value is read when it is reached. The
// reading, and the checking of positions, are put off only where nothing could tell.
#include "Values.h"

#include "Calls.h"

#include <llvm/ADT/STLExtras.h>

#include <algorithm>

namespace motley::expressive::epl {

using Role = PreludeRow::Role;

void Values::declare(VariableId variable, const Operand& value) {
  const Variable& declared = tree_.variables[variable];
  Type type = facts_.kinds.of(variable);
  ir::LocalId local = builder_.addLocal(declared.name, irTypeOf(type), declared.declaredAt.begin);
  builder_.store(local, emitter_.loadAs(value, type));
  bind(variable, Operand::in(local, type));
}

Depth Values::shallowest(const ChangeSet& changes, ir::LocalId root) const {
  Depth least = Unchanged;
  for (auto [variable, depth] : changes)
    if (const Operand& place = places_.find(variable)->second; place.root == root)
      least = std::min<Depth>(least, place.path.size() + depth);
  return least;
}

void Values::allowFor(const ChangeSet& changes, Operand& place) const {
  place.checked = std::min(place.checked, shallowest(changes, place.root));
}

Operand Values::lower(ReadingId id) {
  const Reading& reading = tree_.readings[id];
  if (reading.kind == Reading::Kind::Parentheses) return lower(reading.arguments.front());
  if (reading.kind == Reading::Kind::Literal) return lowerLiteral(reading);
  if (facts_.traits[id].isPlace) {
    Operand place = lowerPlace(id);
    locate(reading);
    // Where errors are caught a check ends its block, which a list should not have to cross.
    if (!place.type.isList() || (!place.path.empty() && !emitter_.isCaught()))
      return emitter_.loaded(place);
    emitter_.checkPath(place);
    return place;
  }
  if (isCall(reading, Role::ShortCircuit)) {
    if (facts_.traits[id].changesPlace) rollback_.beginJournals();
    return lowerShortCircuit(reading, [&](ReadingId side) { return lower(side); });
  }
  if (isCall(reading, Role::Set) && lowerSetAsEdit(reading)) return {};
  return apply(id, lowerArguments(reading));
}

Operand Values::lowerPlace(ReadingId id) {
  const Reading& reading = tree_.withoutParentheses(id);
  if (reading.variable) return places_.find(reading.variable)->second;
  ReadingId inner = reading.arguments.front();
  ReadingId position = reading.arguments.back();
  Operand list = facts_.traits[position].isLoud ? lowerReference(inner) : lowerPlace(inner);
  Operand number = lower(position);
  if (facts_.traits[position].changesPlace) allowFor(facts_.changes.by(position), list);
  locate(reading);
  return list.at(emitter_.loadInteger(number));
}

Operand Values::lowerReference(ReadingId id) {
  Operand place = lowerPlace(id);
  if (!tree_.withoutParentheses(id).variable) emitter_.checkPath(place);
  return place;
}

llvm::SmallVector<Operand, 3> Values::lowerArguments(const Reading& call) {
  const Phrase& phrase = phraseOf(call);
  // A quiet procedure of the prelude checks its place as it changes it.
  bool checksNow =
      !phrase.row || phrase.has(Role::Input) ||
      llvm::any_of(call.arguments, [&](ReadingId id) { return facts_.traits[id].isLoud; });
  llvm::SmallVector<Operand, 3> arguments;
  for (auto [gap, id] : llvm::zip(phrase.gaps, call.arguments)) {
    if (facts_.traits[id].changesPlace) {
      ChangeSet changes = facts_.changes.by(id);
      for (auto [earlierGap, earlier] : llvm::zip(phrase.gaps, arguments)) {
        if (earlierGap.isReference)
          allowFor(changes, earlier);
        else if (earlier.root && shallowest(changes, earlier.root) < Unchanged)
          earlier = emitter_.loaded(earlier);
      }
    }
    if (!gap.isReference)
      arguments.push_back(lower(id));
    else
      arguments.push_back(checksNow ? lowerReference(id) : lowerPlace(id));
  }
  return arguments;
}

Operand Values::apply(ReadingId call, llvm::SmallVector<Operand, 3> arguments) {
  const Reading& reading = tree_.readings[call];
  locate(reading);
  if (FunctionId title = phraseOf(reading).function)
    return callTitle(facts_, variants_, rollback_, title, arguments);
  return applyRow(reading, std::move(arguments), facts_.kinds.of(call));
}

/// In a `Try`, `Set L to L with 1 added at the end` would keep the old list, and so copy it.
bool Values::lowerSetAsEdit(const Reading& set) {
  VariableId list = tree_.withoutParentheses(set.arguments.front()).variable;
  const Reading& value = tree_.withoutParentheses(set.arguments.back());
  if (!list || !rollback_.hasJournal(rootOf(list)) || !value.phrase ||
      facts_.traits[set.arguments.back()].changesPlace)
    return false;
  const Phrase& phrase = phraseOf(value);
  if (!phrase.row || !phrase.row->operation->plan ||
      tree_.withoutParentheses(value.arguments[phrase.subject()]).variable != list)
    return false;
  llvm::SmallVector<Operand, 3> operands = lowerArguments(value);
  phrase.putSubjectFirst(operands);
  Type type = operands.front().type;
  emitter_.change({*phrase.row, std::move(operands), type});
  return true;
}

} // namespace motley::expressive::epl
