#include "Narration.h"

#include "motley/Support/Characters.h"

namespace motley::expressive {

using ir::Runtime;

ir::Runtime Narration::formatterOf(Type type) const {
  switch (type.base) {
  case Base::Boolean: return emitter_.dialect().formatBoolean;
  case Base::Number: return Runtime::io_format_integer;
  case Base::Float: return Runtime::expressive_format_float;
  case Base::Either: return Runtime::expressive_format_either;
  default: return Runtime::io_format_character;
  }
}

ir::SubjectId Narration::describe(VariableId variable, const Operand& place, ir::LocalId flag) {
  if (!narrator_.isOn()) return {};
  ir::Form form{.value = narrator_.partIn(place.root), .formatter = formatterOf(place.type)};
  for (ir::ValueId position : place.path) form.path.push_back(narrator_.partHolding(position));
  if (flag) {
    form.tag = narrator_.partIn(flag);
    form.when = 1;
  }
  return narrator_.add({.name = abbreviate(tree_.variables[variable].name), .forms = {form}});
}

void Narration::declare(VariableId variable, const Operand& place, ir::LocalId flag) {
  if (!narrator_.showsScopes()) return;
  narrator_.legend().article = "the ";
  narrator_.declare(tree_.variables[variable].name, describe(variable, place, flag));
}

void Narration::show(VariableId variable, const Operand& place) {
  if (narrator_.showsStores()) show({abbreviate(tree_.variables[variable].name)}, place);
}

void Narration::show(ReadingId reading, const Operand& place) {
  if (!narrator_.showsStores()) return;
  const Reading* list = &tree_.withoutParentheses(reading);
  size_t depth = 0;
  for (; vocabulary_.isCall(*list, PreludeRow::Role::Element); ++depth)
    list = &tree_.withoutParentheses(list->arguments.front());
  ir::Subject subject{abbreviate(list->variable ? tree_.variables[list->variable].name
                                                : tree_.text.spell(list->span))};
  for (ir::ValueId position : llvm::ArrayRef(place.path).take_back(depth)) {
    subject.name = "the element of " + subject.name + " at {}";
    subject.blanks.push_back(
        {.value = narrator_.operand(position), .formatter = Runtime::io_format_integer});
  }
  show(std::move(subject), place);
}

void Narration::show(ir::Subject subject, Operand place) {
  place.checked = place.path.size();
  subject.forms.push_back(
      {.value = narrator_.operand(emitter_.load(place)), .formatter = formatterOf(place.type)});
  narrator_.show(std::move(subject));
}

void Narration::showResult(ir::ValueId value, Type type) {
  narrator_.show("result", value, formatterOf(type));
}

void Narration::showTest(ir::ValueId condition) {
  narrator_.show("", condition, formatterOf(Boolean));
}

} // namespace motley::expressive
