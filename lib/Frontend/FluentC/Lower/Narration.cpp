#include "Narration.h"

#include "motley/Support/Characters.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::fluentc {

/// Each is loaded again wherever the statement may fail.
constexpr size_t MaxKeptStrings = 4;

void Narration::begin(SourceRange range) {
  narrator_.begin(range);
  strings_.clear();
}

void Narration::addForms(ir::Subject& subject, Kinds kinds,
                         llvm::function_ref<ir::Part(Part)> find) {
  for (Kind kind : kinds.among(Existing).members()) {
    ir::Form& form = subject.forms.emplace_back();
    if (kinds.isMixed()) form = {.tag = find(Part::Tag), .when = static_cast<int64_t>(kind)};
    if (kind != Kind::Unset) form.value = find(partsOf(kind).front());
    if (kind == Kind::Number) form.formatter = ir::Runtime::decimal_format;
    if (kind == Kind::Condition) form.formatter = ir::Runtime::io_format_bool;
  }
}

void Narration::noteString(ir::Variable variable) {
  if (!narrator_.isOn() || llvm::is_contained(strings_, variable)) return;
  if (strings_.size() == MaxKeptStrings) strings_.erase(strings_.begin());
  strings_.push_back(variable);
}

void Narration::show(std::string_view name, const Value& value) {
  if (!narrator_.showsStores() || value.kinds.isEmpty()) return;
  ir::Subject subject{abbreviate(name)};
  addForms(subject, value.kinds, [&](Part part) { return narrator_.operand(value[part]); });
  narrator_.show(std::move(subject));
}

} // namespace motley::fluentc
