// A block leaves each variable that it changed in every form that any block expects of it. So paths
// can meet with no code on their edges, however many variables they disagree about.
#include "Storage.h"

#include "motley/Support/Characters.h"

namespace motley::blandfruit {

Storage::Storage(Flow& flow, ir::Builder& builder)
    : context_(flow.context()), builder_(builder), locals_(context_.tree.variables.size()) {
  for (VariableId variable : locals_.ids())
    if (variable != WorkingSpace && !context_.slots.contains(variable))
      locals_[variable].isTagExpected = true;

  for (size_t block = 0; block < context_.blocks.size(); ++block) {
    const State* state = flow.stateAt(block);
    if (state == nullptr) continue;
    for (auto [variable, slot] : context_.slots) expect(VariableId(variable), state->facts[slot]);
    for (const Piece& piece : state->workingSpace)
      if (piece.variable) expect(piece.variable, piece.fact);
  }
}

void Storage::expect(VariableId variable, Fact fact) {
  if (!fact.constant) locals_[variable].expected |= fact.forms;
  if (fact.isMixed()) locals_[variable].isTagExpected = true;
}

ir::LocalId Storage::addLocal(VariableId variable, std::string_view suffix, ir::Type type) {
  const Variable& source = context_.tree.variables[variable];
  return builder_.addLocal(abbreviate(source.name).append(suffix), type,
                           suffix.empty() ? source.firstUse : SourceLoc());
}

ir::LocalId Storage::tag(VariableId variable) {
  ir::LocalId& local = locals_[variable].tag;
  if (!local) local = addLocal(variable, ".tag", ir::I32);
  return local;
}

ir::LocalId Storage::text(VariableId variable) {
  ir::LocalId& local = locals_[variable].text;
  if (!local) local = addLocal(variable, ".text", ir::Text);
  return local;
}

ir::LocalId Storage::integer(VariableId variable) {
  ir::LocalId& local = locals_[variable].integer;
  if (!local) local = addLocal(variable, "", ir::BigInt);
  return local;
}

ir::ValueId Storage::loadInteger(VariableId variable) {
  applyIncrease(variable);
  return builder_.load(integer(variable));
}

void Storage::storeInteger(VariableId variable, ir::ValueId value) {
  pending_[variable].increase = 0;
  builder_.store(integer(variable), value);
}

void Storage::add(VariableId variable, int64_t amount) {
  pending_[variable].increase += amount;
  if (!context_.isSymbolic) applyIncrease(variable);
}

void Storage::applyIncrease(VariableId variable) {
  int64_t increase = std::exchange(pending_[variable].increase, 0);
  if (increase == 0) return;
  ir::ValueId value = builder_.load(integer(variable));
  ir::ValueId amount = builder_.constant(ir::BigInt, std::abs(increase));
  builder_.store(integer(variable),
                 builder_.binary(increase > 0 ? ir::Opcode::Add : ir::Opcode::Sub, value, amount));
}

// A local starts as zero, which therefore stands for Undefined.
ir::ValueId Storage::tagOf(Forms form) { return builder_.i32(form == form::Undefined ? 0 : form); }

ir::ValueId Storage::loadTag(VariableId variable) { return builder_.load(tag(variable)); }

ir::ValueId Storage::hasForm(VariableId variable, Forms form) {
  ir::ValueId tag = loadTag(variable);
  return builder_.compare(ir::Predicate::Eq, tag, tagOf(form));
}

void Storage::storeTag(VariableId variable, ir::ValueId tag) {
  pending_[variable].fact.reset();
  builder_.store(this->tag(variable), tag);
}

void Storage::become(VariableId variable, Fact fact) {
  Pending& pending = pending_[variable];
  pending.fact = fact;
  if (fact.constant || fact.isOnly(form::Text)) pending.increase = 0;
}

void Storage::flush() {
  for (auto& [variable, pending] : pending_) {
    applyIncrease(variable);
    if (pending.fact) storeFact(variable, *pending.fact);
  }
  pending_.clear();
}

void Storage::storeFact(VariableId variable, Fact fact) {
  if (locals_[variable].isTagExpected) builder_.store(tag(variable), tagOf(fact.forms));
  if (!fact.constant) return;
  Fact expected{locals_[variable].expected};
  std::string_view constant = context_.constants.textOf(fact);
  if (expected.mayBe(form::Text)) builder_.store(text(variable), builder_.text(constant));
  std::optional<int64_t> number = Constants::numberOf(constant);
  if (number && expected.mayBe(form::Numeral | form::Integer))
    builder_.store(integer(variable), builder_.constant(ir::BigInt, *number));
}

} // namespace motley::blandfruit
