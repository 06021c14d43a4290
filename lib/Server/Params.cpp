#include "Params.h"

#include <llvm/ADT/StringExtras.h>

#include <utility>

namespace motley::server {

const json::Value* Params::find(llvm::StringRef path) const {
  const json::Value* value = &values_;
  for (llvm::StringRef name : llvm::split(path, '.')) {
    const json::Object* object = value->getAsObject();
    value = object != nullptr ? object->get(name) : nullptr;
    if (value == nullptr) break;
  }
  return value;
}

/// Some clients send null for what they leave out.
bool Params::isLeftOut(llvm::StringRef path) const {
  const json::Value* value = find(path);
  return values_.getAsObject() != nullptr && (value == nullptr || value->getAsNull());
}

void Params::reject(llvm::StringLiteral path, llvm::StringLiteral problem) {
  if (!std::exchange(isValid_, false)) return;
  json::Path whole(root_);
  if (values_.getAsObject() == nullptr)
    whole.report("expected object");
  else
    whole.field(path).report(problem);
}

} // namespace motley::server
