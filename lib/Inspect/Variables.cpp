// At this detail a variable keeps its value for as long as it is in scope. Only in the middle of a
// statement may that be elsewhere, and then it is said to be.
#include "motley/Inspect/Variables.h"

#include "Spelling.h"
#include "Values.h"
#include "motley/Support/Characters.h"
#include "motley/Support/Format.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

#include <algorithm>
#include <cmath>

namespace motley::inspect {
namespace {

using interpreter::Frame;
using interpreter::Slot;

int64_t lengthOf(Value list) { return list.slot.as<rt::List>()->length; }

Contents contentsOf(Value value, ir::Runtime formatter) {
  if (value.type == ir::BigInt && value.slot.as<rt::BigInt>().digits != nullptr)
    value = {ir::Text, Slot::of(value.slot.as<rt::BigInt>().digits)};
  if (!value.type.isList()) return {};
  int64_t count = lengthOf(value);
  if (isString(value.type, formatter))
    count = count <= MaxCharacters ? 0 : (count + MaxCharacters - 1) / MaxCharacters;
  return {value.type, value.slot, formatter, count};
}

Variable holding(Value value, ir::Runtime formatter, std::string name = {}) {
  return {std::move(name), spell(value, formatter), contentsOf(value, formatter)};
}

} // namespace

Variable elementAt(const Contents& contents, int64_t position) {
  Value whole{contents.type, contents.slot};
  if (!isString(whole.type, contents.formatter))
    return holding(elementOf(whole, position), contents.formatter, format("[{}]", position));
  int64_t begin = position * MaxCharacters;
  int64_t end = std::min(begin + MaxCharacters, lengthOf(whole));
  return {format("[{}..{}]", begin, end - 1), quote(sliceOf(whole, begin, end))};
}

Variables::Variables(const Inspector& inspector)
    : machine_(inspector.machine()), legend_(*inspector.legend()), homes_(legend_.labelCount) {
  const ir::Module& module = machine_.image().module();
  for (ir::GlobalId id : module.globals.ids())
    if (ir::LabelId label = module.globals[id].label) homes_[label] = id;
  for (const ir::Function& function : module.functions)
    for (ir::LocalId id : function.locals.ids())
      if (ir::LabelId label = function.locals[id].label) homes_[label] = id;
}

std::vector<Variable> Variables::locals(const Frame& frame, const ir::Statement& statement) const {
  bool hasBegun = frame.step->opcode != ir::Opcode::Probe;
  return list(statement.scope, frame, hasBegun ? statement.lent : llvm::ArrayRef<ir::LabelId>());
}

std::vector<Variable> Variables::globals() const {
  return list(legend_.globals, machine_.frames().back(), {});
}

std::optional<Variable> Variables::find(llvm::ArrayRef<Variable> among,
                                        llvm::StringRef name) const {
  for (llvm::StringRef spelling : {name, name.trim(), withoutArticle(name)})
    for (const Variable& variable : among)
      if (variable.name == spelling) return variable;
  return std::nullopt;
}

llvm::StringRef Variables::withoutArticle(llvm::StringRef name) const {
  name = name.trim();
  name.consume_front_insensitive(legend_.article);
  return name;
}

Slot Variables::slotOf(ir::LabelId label, const Frame& frame) const {
  ir::Variable home = homes_[label];
  return home.isGlobal() ? machine_.image().global(home.global()) : frame[home.local()];
}

std::vector<Variable> Variables::list(ir::BindingId scope, const Frame& frame,
                                      llvm::ArrayRef<ir::LabelId> lent) const {
  std::vector<Variable> variables;
  for (; scope; scope = legend_.bindings[scope].earlier) {
    const ir::Binding& binding = legend_.bindings[scope];
    llvm::ArrayRef<ir::Form> forms = legend_.subjects[binding.subject].forms;
    const ir::Form* form = llvm::find_if(forms, [&](const ir::Form& each) {
      return !each.tag || slotOf(each.tag.variable, frame).low == each.when;
    });
    if (form == forms.end()) continue;
    variables.push_back(read(*form, frame, lent));
    variables.back().name = binding.name.empty() ? quote("") : escapeControls(binding.name);
  }
  std::ranges::reverse(variables);
  return variables;
}

Variable Variables::read(const ir::Form& form, const Frame& frame,
                         llvm::ArrayRef<ir::LabelId> lent) const {
  if (!form.value) return {.value = "(no value yet)"};
  ir::LabelId label = form.value.variable;
  Value value{machine_.image().module().typeOf(frame.function(), homes_[label]),
              slotOf(label, frame)};
  bool isMovedOut = value.type.isList() && interpreter::isVacant(value.slot);
  if (llvm::is_contained(lent, label) || (isMovedOut && !isBeingSet(frame, homes_[label])))
    return {.value =
                frame.step->opcode == ir::Opcode::Call ? "(handed to a call)" : "(being changed)"};
  if (isMovedOut) value.slot = frame.operand();

  for (ir::Part part : form.path) {
    int64_t position = slotOf(part.variable, frame).low;
    if (position < 0 || position >= lengthOf(value)) return {.value = "(no longer in its list)"};
    value = elementOf(value, position);
  }
  return holding(value, form.formatter);
}

void Variables::put(const Frame& frame) {
  // The sum makes -0 into 0.
  double key = frame.operand(0).as<double>() + 0.0;
  if (!std::isnan(key) && !std::ranges::binary_search(legend_.table->omitted, key))
    entries_[key] = frame.operand(1).as<double>();
}

Variable Variables::entryAt(int64_t position) {
  if (sortedKeys_.size() != entries_.size()) {
    auto keys = llvm::make_first_range(entries_);
    sortedKeys_.assign(keys.begin(), keys.end());
    std::ranges::sort(sortedKeys_);
  }
  return entryFor(sortedKeys_[position]);
}

std::optional<Variable> Variables::findEntry(llvm::StringRef name) const {
  double key = 0;
  name = withoutArticle(name);
  if (name.empty() || !llvm::to_float(name, key) || !entries_.contains(key)) return std::nullopt;
  return entryFor(key);
}

Variable Variables::entryFor(double key) const {
  auto spelt = [&](double number) {
    return spell({ir::F64, Slot::of(number)}, legend_.table->formatter);
  };
  return {spelt(key), spelt(entries_.at(key))};
}

} // namespace motley::inspect
