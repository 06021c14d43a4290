#include "Connection.h"

#include "motley/System/Reading.h"
#include "motley/System/Writing.h"

#include <unistd.h>

namespace motley::driver {

void Connection::send(const llvm::json::Value& message) {
  if (writeAll(STDOUT_FILENO, server::frame(message))) isClosed_ = true;
}

std::optional<Connection::Message> Connection::receive() {
  while (!isClosed_) {
    if (std::optional<Message> message = reader_.next()) return message;
    llvm::ErrorOr<std::string> bytes = readSome(STDIN_FILENO);
    isClosed_ = !bytes || bytes->empty();
    if (bytes) reader_.append(*bytes);
  }
  return std::nullopt;
}

} // namespace motley::driver
