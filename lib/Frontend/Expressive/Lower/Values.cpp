// Variables, calls and places.
#include "Values.h"

#include "Diagnostics.h"
#include "motley/Support/Characters.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::expressive {

using Role = PreludeRow::Role;

Operand ValueLowering::lower(ReadingId id) {
  const Reading& reading = tree_.withoutParentheses(id);
  if (reading.kind == Reading::Kind::Literal) return lowerLiteral(reading);
  locate(reading);
  if (reading.variable) {
    tellOfUse(reading.variable);
    checkHasValue(reading.variable);
    return Operand::in(storageOf(reading.variable).value, reading.type);
  }
  if (isCall(reading, Role::ShortCircuit))
    return lowerShortCircuit(reading, [&](ReadingId side) { return lower(side); });
  return phraseOf(reading).row ? callPrelude(reading) : callFunction(reading);
}

Operand ValueLowering::callPrelude(const Reading& call) {
  const Phrase& phrase = phraseOf(call);
  // The line is read before the positions of its place are computed.
  Operand line = phrase.has(Role::Input) ? emitter_.compute({*phrase.row}) : Operand();
  llvm::SmallVector<Operand, 3> arguments;
  llvm::SmallVector<VariableId, 2> changed;
  for (auto [gap, id] : llvm::zip(phrase.gaps, call.arguments))
    arguments.push_back(gap.isReference ? lowerPlace(id, changed) : lower(id));
  locate(call);
  // Only a Let can give a variable its first value.
  for (VariableId variable : changed) checkHasValue(variable);
  if (!line.value) return applyRow(call, std::move(arguments), call.type);
  emitter_.store(arguments.front(), line);
  narration_.show(call.arguments.front(), arguments.front());
  return {};
}

Operand ValueLowering::callFunction(const Reading& call) {
  const Phrase& phrase = phraseOf(call);
  llvm::SmallVector<Operand, 3> arguments;
  for (ReadingId id : call.arguments) arguments.push_back(lower(id));
  locate(call);
  ir::Builder::Values values;
  for (auto [gap, argument] : llvm::zip(phrase.gaps, arguments))
    values.push_back(emitter_.loadAs(argument, gap.parameter));
  ir::Builder::Values results = builder_.call(functions_[phrase.function], values);
  return results.empty() ? Operand() : Operand{call.type, results.front()};
}

Operand ValueLowering::lowerPlace(ReadingId id, llvm::SmallVectorImpl<VariableId>& variables) {
  const Reading& reading = tree_.withoutParentheses(id);
  if (reading.variable) {
    variables.push_back(reading.variable);
    tellOfUse(reading.variable);
    return Operand::in(storageOf(reading.variable).value, reading.type);
  }
  Operand list = lowerPlace(reading.arguments.front(), variables);
  return list.at(emitter_.load(lower(reading.arguments.back())));
}

Operand ValueLowering::lowerListLiteral(const Sentence& sentence, Type type) {
  if (std::optional<Operand> table = lowerTable(sentence, type)) return *table;
  Operand empty{type, builder_.zero(irTypeOf(type))};
  if (sentence.values.empty()) return empty;
  Operand items = emitter_.hold(empty, "items");
  for (const Value& value : sentence.values)
    pushTo(builder_, items.root, emitter_.loadAs(lower(value.reading), type.element()));
  return items;
}

ValueLowering::Storage ValueLowering::storageOf(VariableId id) {
  auto [entry, isNew] = variables_.try_emplace(id);
  if (isNew) {
    const Variable& variable = tree_.variables[id];
    entry->second.value =
        builder_.addLocal(variable.name, irTypeOf(variable.type), variable.declaredAt.begin);
    entry->second.hasValue = builder_.addLocal(variable.name + ".set", ir::Bool);
    narration_.declare(id, Operand::in(entry->second.value, variable.type), entry->second.hasValue);
  }
  return entry->second;
}

void ValueLowering::adopt(VariableId variable, ir::LocalId parameter, Type parameterType) {
  if (tree_.variables[variable].type != parameterType)
    return assign(variable, Operand::in(parameter, parameterType));
  variables_[variable] = {parameter};
  assigned_.insert(variable);
  narration_.declare(variable, Operand::in(parameter, parameterType));
  narration_.show(variable, Operand::in(parameter, parameterType));
}

void ValueLowering::assign(VariableId variable, const Operand& value) {
  Storage storage = storageOf(variable);
  builder_.store(storage.value, emitter_.loadAs(value, tree_.variables[variable].type));
  if (storage.hasValue) builder_.store(storage.hasValue, builder_.boolean(true));
  assigned_.insert(variable);
  narration_.show(variable, Operand::in(storage.value, tree_.variables[variable].type));
}

void ValueLowering::retire(VariableId iterator) {
  if (narration_.narrator().showsScopes())
    builder_.store(storageOf(iterator).hasValue, builder_.boolean(false));
}

void ValueLowering::perhaps(llvm::function_ref<void()> lower) {
  size_t count = assigned_.size();
  lower();
  while (assigned_.size() > count) assigned_.pop_back();
}

/// A flag that an error may need is always stored, so it is asked only where it has to be.
void ValueLowering::tellOfUse(VariableId variable) {
  Storage storage = storageOf(variable);
  bool isSure = assigned_.contains(variable);
  ir::SubjectId& subject =
      isSure ? variables_[variable].assigned : variables_[variable].perhapsAssigned;
  if (!subject)
    subject =
        narration_.describe(variable, Operand::in(storage.value, tree_.variables[variable].type),
                            isSure ? ir::LocalId() : storage.hasValue);
  narration_.narrator().use(subject);
}

void ValueLowering::checkHasValue(VariableId variable) {
  if (ir::LocalId flag = storageOf(variable).hasValue)
    builder_.check(builder_.load(flag),
                   format(diag::NoValueYet, abbreviate(tree_.variables[variable].name)));
}

} // namespace motley::expressive
