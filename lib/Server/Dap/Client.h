// The client, as the adapter speaks to it: messages, and its way of naming files and places.
#pragma once

#include "Params.h"
#include "motley/Server/Messages.h"
#include "motley/Support/Source.h"

namespace motley::server::dap {

/// The body of a response, or why the request has failed.
using Reply = llvm::Expected<json::Object>;

/// The protocol's own word for a request that must wait for a stop.
inline constexpr const char* NotStopped = "notStopped";

/// JSON holds only UTF-8, so each stray byte becomes U+FFFD.
json::Value textOf(std::string_view bytes);

class Client {
public:
  explicit Client(Channel& channel) : channel_(channel) {}

  void respond(int64_t request, std::string_view command, Reply reply);
  void tell(llvm::StringLiteral event, json::Object body = {});
  void print(llvm::StringLiteral category, std::string_view text);

  /// From the arguments of `initialize`.
  llvm::Error adoptConventions(Params& arguments);
  /// Motley's lines start at 1. Zero is no line.
  uint32_t lineFromClient(int64_t line) const;
  int64_t lineForClient(uint32_t line) const { return int64_t{line} - 1 + firstLine_; }
  /// In UTF-16.
  int64_t columnForClient(const SourcePlace& place) const;
  std::string pathFromClient(const std::string& path) const;
  json::Object sourceForClient(const std::string& path) const;

private:
  void send(llvm::StringLiteral type, json::Object message);

  Channel& channel_;
  int64_t sentCount_ = 0;
  int64_t firstLine_ = 1;
  int64_t firstColumn_ = 1;
  bool usesUris_ = false;
};

} // namespace motley::server::dap
