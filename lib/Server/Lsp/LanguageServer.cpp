// JSON-RPC, and the server's life from `initialize` to `exit`.
#include "motley/Server/LanguageServer.h"

#include "Requests.h"

namespace motley::server {

using namespace lsp;

namespace {

std::string responseTo(const json::Value& id, const Answer& answer) {
  return written([&](json::OStream& out) {
    out.object([&] {
      out.attribute("jsonrpc", "2.0");
      out.attribute("id", id);
      if (const auto* refusal = std::get_if<Refusal>(&answer))
        return out.attribute("error", json::Object{{"code", static_cast<int>(refusal->code)},
                                                   {"message", json::fixUTF8(refusal->message)}});
      out.attributeBegin("result");
      out.rawValue(std::get<std::string>(answer));
      out.attributeEnd();
    });
  });
}

bool isId(const json::Value* id) {
  return id != nullptr && (id->kind() == json::Value::String || id->getAsInteger());
}

} // namespace

LanguageServer::LanguageServer(const FileSystem& stored, Send send)
    : stored_(stored), send_(std::move(send)) {}

LanguageServer::~LanguageServer() = default;

void LanguageServer::handle(llvm::Expected<json::Value> message) {
  if (!message)
    return send_(
        responseTo(nullptr, Refusal{ErrorCode::ParseError, llvm::toString(message.takeError())}));
  Params members(*message);
  const json::Value* id = members.find("id");
  const json::Value* method = members.find("method");
  bool isResponse = members.find("result") != nullptr || members.find("error") != nullptr;
  if (method == nullptr && isResponse) return;

  std::optional<llvm::StringRef> name = method != nullptr ? method->getAsString() : std::nullopt;
  if (!name || (id != nullptr && !isId(id)))
    return send_(responseTo(isId(id) ? *id : nullptr,
                            Refusal{ErrorCode::InvalidRequest,
                                    "a message is an object with a method, and perhaps a "
                                    "whole number or a string as its id"}));
  const json::Value none = nullptr;
  const json::Value* params = members.find("params");
  if (id != nullptr)
    handleRequest(*id, *name, params != nullptr ? *params : none);
  else
    handleNotification(*name, params != nullptr ? *params : none);
}

void LanguageServer::handleRequest(const json::Value& id, llvm::StringRef method,
                                   const json::Value& values) {
  Params params(values);
  Answer result = "null";
  if (wasShutDown_) {
    result = Refusal{ErrorCode::InvalidRequest, "the server has been shut down"};
  } else if (method == "initialize" && session_) {
    result = Refusal{ErrorCode::InvalidRequest, "the server has been initialized already"};
  } else if (method == "initialize") {
    session_ = std::make_unique<Session>(stored_, send_, params);
    result = printMessage(json::Object{{"capabilities", capabilities()},
                                       {"serverInfo", json::Object{{"name", "motley"}}}});
  } else if (!session_) {
    result = Refusal{ErrorCode::ServerNotInitialized, "the first request must be initialize"};
  } else if (method == "shutdown") {
    wasShutDown_ = true;
  } else {
    // An edit that was worked out on an older text would spoil a file that nobody is looking at.
    if (method == "textDocument/rename") session_->rereadIncludedFiles();
    result = answer(*session_, method, params);
  }
  send_(responseTo(id, result));
}

void LanguageServer::handleNotification(llvm::StringRef method, const json::Value& values) {
  isDone_ |= method == "exit";
  if (!session_ || wasShutDown_) return;
  Params params(values);
  if (method == "textDocument/didOpen") session_->open(params);
  if (method == "textDocument/didChange") session_->change(params);
  if (method == "textDocument/didClose") session_->close(params);
  if (method == "workspace/didChangeWatchedFiles") session_->noteStoredChanges(params);

  // A notification has no response that could hold its error.
  constexpr int Error = 1;
  if (!params.isValid())
    send_(printMessage(json::Object{
        {"jsonrpc", "2.0"},
        {"method", "window/logMessage"},
        {"params",
         json::Object{{"type", Error},
                      {"message", method.str() + ": " + llvm::toString(params.fault())}}}}));
}

} // namespace motley::server
