#include "Client.h"

#include "Uris.h"
#include "motley/Support/Characters.h"

#include <llvm/Support/Path.h>

namespace motley::server::dap {

json::Value textOf(std::string_view bytes) {
  return json::isUTF8(bytes) ? std::string(bytes) : json::fixUTF8(bytes);
}

void Client::respond(int64_t request, std::string_view command, Reply reply) {
  json::Object response{{"request_seq", request},
                        {"command", textOf(command)},
                        {"success", static_cast<bool>(reply)}};
  if (reply) {
    response["body"] = std::move(*reply);
    return send("response", std::move(response));
  }
  std::string reason = llvm::toString(reply.takeError());
  response["message"] = textOf(reason);
  // The reason may quote the user, whose braces would mean something in a format.
  json::Object error{{"id", 1},
                     {"format", "{reason}"},
                     {"variables", json::Object{{"reason", textOf(reason == NotStopped
                                                                      ? "the script is not stopped"
                                                                      : reason)}}},
                     {"showUser", command == "launch"}};
  response["body"] = json::Object{{"error", std::move(error)}};
  send("response", std::move(response));
}

void Client::tell(llvm::StringLiteral event, json::Object body) {
  send("event", json::Object{{"event", event}, {"body", std::move(body)}});
}

void Client::print(llvm::StringLiteral category, std::string_view text) {
  if (!text.empty()) tell("output", json::Object{{"category", category}, {"output", textOf(text)}});
}

void Client::send(llvm::StringLiteral type, json::Object message) {
  message["seq"] = ++sentCount_;
  message["type"] = type;
  channel_.send(printMessage(std::move(message)));
}

llvm::Error Client::adoptConventions(Params& arguments) {
  bool linesStartAt1 = arguments.getOr("linesStartAt1", true);
  bool columnsStartAt1 = arguments.getOr("columnsStartAt1", true);
  auto pathFormat = arguments.getOr<std::string>("pathFormat", "path");
  if (llvm::Error fault = arguments.fault()) return fault;
  if (pathFormat != "path" && pathFormat != "uri")
    return llvm::createStringError("pathFormat must be 'path' or 'uri'");
  firstLine_ = linesStartAt1 ? 1 : 0;
  firstColumn_ = columnsStartAt1 ? 1 : 0;
  usesUris_ = pathFormat == "uri";
  return llvm::Error::success();
}

uint32_t Client::lineFromClient(int64_t line) const {
  return line < firstLine_ || line >= UINT32_MAX ? 0 : static_cast<uint32_t>(line - firstLine_ + 1);
}

int64_t Client::columnForClient(const SourcePlace& place) const {
  constexpr char32_t LastSingleUnit = 0xFFFF;
  int64_t units = 0;
  size_t position = 0;
  for (uint32_t column = 1; column < place.column; ++column)
    units += decodeCodePoint(place.lineText, position) > LastSingleUnit ? 2 : 1;
  return units + firstColumn_;
}

std::string Client::pathFromClient(const std::string& path) const {
  return usesUris_ ? pathOfUri(path) : path;
}

json::Object Client::sourceForClient(const std::string& path) const {
  return json::Object{{"name", textOf(llvm::sys::path::filename(path))},
                      {"path", textOf(usesUris_ ? uriOfPath(path) : path)}};
}

} // namespace motley::server::dap
