// Stores and edits, and the phrases that make them. An operator and the procedure beside it are one
// operation: the procedure only stores the result, where it can without moving the list.
#include "Diagnostics.h"
#include "Emitter.h"

#include <llvm/Support/ErrorHandling.h>

#include <algorithm>

namespace motley::expressive {

using ir::Runtime;
using ir::ValueId;
using Role = PreludeRow::Role;

Operand Operand::at(ValueId position) const {
  Operand element = *this;
  element.type = type.element();
  element.path.push_back(position);
  return element;
}

Operand Operand::upTo(uint32_t depth) const {
  Operand list = *this;
  list.type.depth += path.size() - depth;
  list.path.truncate(depth);
  list.checked = std::min(checked, depth);
  return list;
}

void Emitter::store(Operand place, const Operand& value) {
  if (isCaught()) checkPath(place);
  ValueId stored = loadAs(value, place.type);
  beforeStore(place);
  putBack(place, stored);
}

ValueId Emitter::take(const Operand& place) {
  ValueId value = load(place);
  if (place.type.isList() && !place.path.empty())
    putBack(place, builder_.zero(irTypeOf(place.type)));
  return value;
}

void Emitter::putBack(const Operand& place, ValueId value) {
  if (!place.path.empty())
    value = builder_.set(builder_.load(place.root), place.path, value, diag::OutsideList);
  builder_.store(place.root, value);
}

Operand Emitter::compute(const Application& application) {
  const Operation& operation = *application.row.operation;
  if (operation.compute) return operation.compute(*this, application);
  Edit edit = operation.plan(*this, application);
  ValueId added = loadAdded(edit, application.result);
  return {application.result,
          apply(edit, loadAs(application.subject(), application.result), added)};
}

void Emitter::change(Application application) {
  Operand& place = application.operands.front();
  // A line is taken even if there turns out to be nowhere to put it.
  if (isCaught() && application.row.role != Role::Input)
    for (Operand& operand : application.operands) checkPath(operand);

  if (application.row.role == Role::Swap) {
    Operand first = loaded(place);
    store(place, loaded(application.second()));
    return store(application.second(), first);
  }
  const Operation& operation = *application.row.operation;
  if (operation.compute) return store(place, operation.compute(*this, application));
  Edit edit = operation.plan(*this, application);
  beforeEdit(place, edit);
  ValueId added = loadAdded(edit, place.type);
  putBack(place, apply(edit, take(place), added));
}

ValueId Emitter::loadAdded(const Edit& edit, Type listType) {
  if (edit.added.type == Nothing) return {};
  return loadAs(edit.added, {listType.base, edit.added.type.depth});
}

ValueId Emitter::apply(const Edit& edit, ValueId list, ValueId added) {
  ir::Type type = builder_.typeOf(list);
  bool addsOne = added && builder_.typeOf(added) != type;
  switch (edit.kind) {
  case Edit::Kind::Append:
    return addsOne ? builder_.push(list, added) : builder_.concat(type, {list, added});
  case Edit::Kind::Insert:
    if (addsOne) added = builder_.push(builder_.zero(type), added);
    return builder_.call(Runtime::expressive_splice, {list, added, edit.begin});
  case Edit::Kind::Remove: return builder_.call(Runtime::list_remove, {list, edit.begin});
  case Edit::Kind::Cut: return builder_.call(Runtime::expressive_cut, {list, edit.begin, edit.end});
  }
  llvm_unreachable("every edit is handled");
}

} // namespace motley::expressive
