#include "Protocol.h"

#include <llvm/ADT/StringExtras.h>

namespace motley::editor {

namespace json = llvm::json;

json::Value toJSON(Position position) {
  return json::Object{{"line", position.line}, {"character", position.column}};
}

json::Value toJSON(Span span) { return json::Object{{"start", span.begin}, {"end", span.end}}; }

bool fromJSON(const json::Value& value, Position& position, json::Path path) {
  int64_t line = 0;
  int64_t column = 0;
  json::ObjectMapper object(value, path);
  if (!object || !object.map("line", line) || !object.map("character", column)) return false;
  position = {static_cast<uint32_t>(std::min<int64_t>(line, INT32_MAX)),
              static_cast<uint32_t>(std::min<int64_t>(column, INT32_MAX))};
  return line >= 0 && column >= 0;
}

bool fromJSON(const json::Value& value, Span& span, json::Path path) {
  json::ObjectMapper object(value, path);
  return object && object.map("start", span.begin) && object.map("end", span.end) &&
         span.begin <= span.end;
}

bool fromJSON(const json::Value& value, Change& change, json::Path path) {
  json::ObjectMapper object(value, path);
  return object && object.map("range", change.span) && object.map("text", change.text);
}

} // namespace motley::editor

namespace motley::server::lsp {

const json::Value* Params::find(llvm::StringRef path) const {
  const json::Value* value = &params_;
  for (llvm::StringRef name : llvm::split(path, '.')) {
    const json::Object* object = value->getAsObject();
    value = object != nullptr ? object->get(name) : nullptr;
    if (value == nullptr) break;
  }
  return value;
}

void Params::reject(llvm::StringRef path) {
  if (!refusal_) refusal_ = {ErrorCode::InvalidParams, path.str() + " is missing, or not valid"};
}

} // namespace motley::server::lsp
