#include "Protocol.h"

#include <algorithm>

namespace motley::editor {

namespace json = llvm::json;

bool fromJSON(const json::Value& value, Position& position, json::Path path) {
  int64_t line = 0;
  int64_t column = 0;
  json::ObjectMapper object(value, path);
  if (!object || !object.map("line", line) || !object.map("character", column)) return false;
  position = {static_cast<uint32_t>(std::min<int64_t>(line, INT32_MAX)),
              static_cast<uint32_t>(std::min<int64_t>(column, INT32_MAX))};
  if (line >= 0 && column >= 0) return true;
  path.report("expected no negative number");
  return false;
}

bool fromJSON(const json::Value& value, Span& span, json::Path path) {
  json::ObjectMapper object(value, path);
  if (!object || !object.map("start", span.begin) || !object.map("end", span.end)) return false;
  if (span.begin <= span.end) return true;
  path.report("expected the start before the end");
  return false;
}

bool fromJSON(const json::Value& value, Change& change, json::Path path) {
  json::ObjectMapper object(value, path);
  return object && object.map("range", change.span) && object.map("text", change.text);
}

} // namespace motley::editor

namespace motley::server::lsp {

std::string written(llvm::function_ref<void(json::OStream&)> write) {
  std::string text;
  llvm::raw_string_ostream stream(text);
  // Unbuffered, each character would be a call.
  stream.SetBuffered();
  json::OStream out(stream);
  write(out);
  out.flush();
  return text;
}

void writePosition(json::OStream& out, llvm::StringRef name, editor::Position position) {
  out.attributeObject(name, [&] {
    out.attribute("line", position.line);
    out.attribute("character", position.column);
  });
}

void writeRange(json::OStream& out, editor::Span span) {
  out.attributeObject("range", [&] {
    writePosition(out, "start", span.begin);
    writePosition(out, "end", span.end);
  });
}

} // namespace motley::server::lsp
