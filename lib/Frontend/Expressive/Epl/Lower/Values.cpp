// An operator can change a variable through a reference, so a value is read when it is reached. The
// reading, and the checking of positions, are put off only where nothing could tell.
#include "Values.h"

#include "Calls.h"
#include "Lower/Operations.h"

#include <llvm/ADT/STLExtras.h>

#include <algorithm>

namespace motley::expressive::epl {

using Role = PreludeRow::Role;

void Values::bind(VariableId variable, Operand place) {
  narration_.declare(variable, place);
  rebind(variable, std::move(place));
}

void Values::rebind(VariableId variable, Operand place) {
  subjects_[variable] = narration_.describe(variable, place);
  places_[variable] = std::move(place);
}

void Values::show(VariableId variable) {
  const Operand& place = places_.find(variable)->second;
  if (place.isChecked()) narration_.show(variable, place);
}

void Values::declare(VariableId variable, const Operand& value) {
  const Variable& declared = tree_.variables[variable];
  Type type = facts_.kinds.of(variable);
  ir::LocalId local = builder_.addLocal(declared.name, irTypeOf(type), declared.declaredAt.begin);
  builder_.store(local, emitter_.loadAs(value, type));
  bind(variable, Operand::in(local, type));
  show(variable);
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
  if (isCall(reading, Role::Set) && lowerJournaledSet(reading)) return {};
  return apply(id, lowerArguments(reading));
}

Operand Values::lowerPlace(ReadingId id) {
  const Reading& reading = tree_.withoutParentheses(id);
  if (reading.variable) {
    narration_.narrator().use(subjects_.lookup(reading.variable));
    return places_.find(reading.variable)->second;
  }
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
  FunctionId title = phraseOf(reading).function;
  if (!title) return applyRow(reading, std::move(arguments), facts_.kinds.of(call));
  Operand result = callTitle(facts_, variants_, rollback_, title, arguments);
  // An element may have been removed by the call.
  for (auto [parameter, id, argument] :
       llvm::zip(tree_.functions[title].parameters, reading.arguments, arguments))
    if (parameter.isReference && argument.path.empty() && facts_.changes.to(parameter) < Unchanged)
      narration_.show(id, argument);
  return result;
}

/// The journal would keep the old list of a `Set`, and so a new one that is made from it would be a
/// copy. This says whether it has found a cheaper way.
bool Values::lowerJournaledSet(const Reading& set) {
  ReadingId target = set.arguments.front();
  ReadingId value = set.arguments.back();
  VariableId variable = originOf(target, tree_, facts_.vocabulary).variable;
  if (!variable || !rollback_.hasJournal(rootOf(variable)) ||
      !tree_.readings[target].type.isList() || facts_.traits[target].isLoud ||
      facts_.traits[value].changesPlace)
    return false;
  return lowerAsEdit(target, tree_.withoutParentheses(value)) ||
         lowerAsMove(tree_.withoutParentheses(target).variable, value);
}

/// `Set L to L with 1 added at the end` is the procedure beside that operator.
bool Values::lowerAsEdit(ReadingId target, const Reading& value) {
  if (!value.phrase || !phraseOf(value).row) return false;
  PreludeRow row = *phraseOf(value).row;
  size_t subject = phraseOf(value).subject();
  if (row.operation == &op::Following) {
    row.operation = &op::Join;
    row.detail = End::Back;
    subject = 1;
  }
  if (!row.operation->plan || !isSamePlace(target, value.arguments[subject])) return false;
  llvm::SmallVector<Operand, 3> operands = lowerArguments(value);
  std::rotate(operands.begin(), &operands[subject], &operands[subject] + 1);
  Operand place = operands.front();
  emitter_.change({row, std::move(operands), place.type});
  narration_.show(target, place);
  return true;
}

/// Once the journal has the list, the variable can give it up while the value is worked out.
bool Values::lowerAsMove(VariableId list, ReadingId value) {
  if (!list) return false;
  Operand place = places_.find(list)->second;
  if (!place.path.empty() || !rollback_.wouldUndo(place.root) || mentionsAlias(value, list))
    return false;
  Operand old = emitter_.hold(place, "old");
  emitter_.store(place, {place.type, builder_.zero(irTypeOf(place.type))});
  narration_.narrator().lend(place.root);
  rebind(list, old);
  Operand result = lower(value);
  rebind(list, place);
  emitter_.putBack(place, emitter_.loadAs(result, place.type));
  show(list);
  return true;
}

bool Values::isSamePlace(ReadingId one, ReadingId other) const {
  const Reading& first = tree_.withoutParentheses(one);
  const Reading& second = tree_.withoutParentheses(other);
  if (first.kind == Reading::Kind::Literal)
    return second.kind == first.kind &&
           tree_.text.spell(first.span) == tree_.text.spell(second.span);
  return first.variable == second.variable && first.phrase == second.phrase &&
         llvm::all_of_zip(first.arguments, second.arguments, [&](ReadingId left, ReadingId right) {
           return isSamePlace(left, right);
         });
}

bool Values::mentionsAlias(ReadingId id, VariableId of) const {
  const Reading& reading = tree_.readings[id];
  if (reading.variable) return reading.variable != of && rootOf(reading.variable) == rootOf(of);
  return llvm::any_of(reading.arguments, [&](ReadingId each) { return mentionsAlias(each, of); });
}

} // namespace motley::expressive::epl
