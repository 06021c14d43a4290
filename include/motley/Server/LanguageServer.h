// The Language Server Protocol, over lib/Editor. It makes no system call, so that the playground
// can use it too.
#pragma once

#include "motley/Server/Messages.h"
#include "motley/Support/FileSystem.h"

#include <memory>

namespace motley::server {

namespace lsp {
class Session;
}

class LanguageServer {
public:
  /// Open documents lie on top of the stored files.
  LanguageServer(const FileSystem& stored, Send send);
  ~LanguageServer();

  /// Sends all that is to be said of it before it returns.
  void handle(llvm::Expected<json::Value> message);

  /// Whether the client has told it to exit.
  bool isDone() const { return isDone_; }
  /// Whether the client has asked for that, as it must do first.
  bool wasShutDown() const { return wasShutDown_; }

private:
  void handleRequest(const json::Value& id, llvm::StringRef method, const json::Value& values);
  void handleNotification(llvm::StringRef method, const json::Value& values);

  const FileSystem& stored_;
  Send send_;
  std::unique_ptr<lsp::Session> session_; ///< From `initialize` on.
  bool wasShutDown_ = false;
  bool isDone_ = false;
};

} // namespace motley::server
