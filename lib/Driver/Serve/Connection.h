// An editor at the other end of standard input and output.
#pragma once

#include "motley/Server/Messages.h"

namespace motley::driver {

class Connection {
public:
  using Message = llvm::Expected<llvm::json::Value>;

  void send(std::string_view message);
  /// Waits for the next. Gives nothing once the editor has gone.
  std::optional<Message> receive();
  /// Whether that would not wait.
  bool poll();

private:
  void readMore();

  server::MessageReader reader_;
  std::optional<Message> polled_;
  bool isClosed_ = false;
};

} // namespace motley::driver
