#include "motley/IR/Narrator.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/Support/SaveAndRestore.h>

namespace motley::ir {

/// Nobody reads more values than this under one error.
constexpr size_t MaxUses = 16;

Module makeModule(Detail detail) {
  Module module;
  if (detail != Detail::None) module.legend = std::make_shared<Legend>(Legend{detail});
  return module;
}

StatementId Narrator::begin(SourceRange range) {
  if (!isOn()) return {};
  legend_->current = legend_->statements.add(
      {.range = range, .function = builder_.function().origin, .scope = scope_});
  if (legend_->detail >= Detail::Statements) emit({Probe::Kind::Begin});
  return legend_->current;
}

void Narrator::beginTitle(SourceRange range, Builder::Body bindParameters) {
  if (!showsScopes()) begin(range);
  bindParameters();
  if (!showsScopes()) return;
  StatementId title = begin(range);
  legend_->statements[title].isTitle = true;
}

void Narrator::resume(StatementId statement) {
  if (isOn()) legend_->current = statement;
}

void Narrator::jumpTo(SourceLoc target) {
  if (isOn()) emit({.kind = Probe::Kind::Jump, .target = target});
}

Part Narrator::partIn(Variable variable) {
  LabelId& label = variable.isGlobal() ? builder_.module().globals[variable.global()].label
                                       : builder_.function().locals[variable.local()].label;
  if (!label) label = LabelId(legend_->labelCount++);
  return {label};
}

Part Narrator::partHolding(ValueId value) {
  assert(!builder_.typeOf(value).isCounted());
  LocalId local = builder_.addLocal("shown", builder_.typeOf(value));
  builder_.store(local, value);
  return partIn(local);
}

void Narrator::use(SubjectId subject) {
  if (!isOn()) return;
  auto& uses = legend_->statements[legend_->current].uses;
  if (uses.size() < MaxUses && !llvm::is_contained(uses, subject)) uses.push_back(subject);
}

void Narrator::keep(llvm::ArrayRef<Variable> variables) {
  if (!isOn() || showsScopes() || variables.empty()) return;
  for (Variable variable : variables) operand(builder_.load(variable));
  emit({Probe::Kind::Keep});
}

Part Narrator::operand(ValueId value) {
  operands_.push_back(value);
  return {.operand = operands_.size() - 1};
}

void Narrator::show(Subject subject) {
  assert(showsStores());
  emit({.kind = Probe::Kind::Show, .subject = add(std::move(subject))});
}

void Narrator::show(std::string name, ValueId value, Runtime formatter) {
  if (showsStores())
    show({.name = std::move(name), .forms = {{.value = operand(value), .formatter = formatter}}});
}

void Narrator::declareGlobal(std::string_view name, SubjectId subject) {
  if (isOn()) bind(legend_->globals, name, subject);
}

void Narrator::bind(BindingId& scope, std::string_view name, SubjectId subject) {
  if (!showsScopes()) return;
  scope = legend_->bindings.add({std::string(name), subject, scope});
  legend_->shown.resize(legend_->labelCount);
  for (const Form& form : legend_->subjects[subject].forms)
    if (form.value.variable) legend_->shown[form.value.variable] = true;
}

void Narrator::inBlock(Builder::Body body) {
  llvm::SaveAndRestore outer(scope_);
  body();
}

void Narrator::inOneScope(Builder::Body body) {
  if (!showsScopes()) return body();
  size_t earlierCount = legend_->statements.size();
  body();
  for (Statement& statement : llvm::drop_begin(legend_->statements, earlierCount))
    statement.scope = scope_;
}

void Narrator::allowPause() {
  if (showsScopes()) emit({Probe::Kind::Again});
}

void Narrator::lend(Variable variable) {
  if (showsScopes())
    legend_->statements[legend_->current].lent.push_back(partIn(variable).variable);
}

void Narrator::put(ValueId key, ValueId value) {
  assert(showsScopes());
  operands_ = {key, value};
  emit({Probe::Kind::Put});
}

void Narrator::emit(Probe probe) {
  probe.statement = legend_->current;
  builder_.emit(Opcode::Probe, int64_t{legend_->probes.add(probe).index},
                std::exchange(operands_, {}), {});
}

} // namespace motley::ir
