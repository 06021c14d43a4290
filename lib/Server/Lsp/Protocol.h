// The protocol's small types, to and from JSON.
#pragma once

#include "Params.h"
#include "Uris.h"
#include "motley/Editor/Document.h"
#include "motley/Server/Messages.h"

#include <variant>

namespace motley::editor {

// LLVM finds these by their names.
bool fromJSON(const llvm::json::Value& value, Position& position, llvm::json::Path path);
bool fromJSON(const llvm::json::Value& value, Span& span, llvm::json::Path path);
bool fromJSON(const llvm::json::Value& value, Change& change, llvm::json::Path path);

} // namespace motley::editor

namespace motley::server::lsp {

enum class ErrorCode : int32_t {
  ParseError = -32700,
  InvalidRequest = -32600,
  MethodNotFound = -32601,
  InvalidParams = -32602,
  ServerNotInitialized = -32002,
  RequestFailed = -32803,
};

struct Refusal {
  ErrorCode code;
  std::string message;
};
/// A result, as the text of its JSON.
using Answer = std::variant<std::string, Refusal>;

/// A json::Object takes kilobytes however little it holds, so what lists places is streamed.
std::string written(llvm::function_ref<void(json::OStream&)> write);

// These write members of an object.
void writePosition(json::OStream& out, llvm::StringRef name, editor::Position position);
void writeRange(json::OStream& out, editor::Span span);

} // namespace motley::server::lsp
