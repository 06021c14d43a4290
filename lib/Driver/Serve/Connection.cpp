#include "Connection.h"

#include "motley/System/Reading.h"
#include "motley/System/Writing.h"

#include <poll.h>
#include <unistd.h>

namespace motley::driver {

void Connection::send(std::string_view message) {
  if (writeAll(STDOUT_FILENO, server::frame(message))) isClosed_ = true;
}

std::optional<Connection::Message> Connection::receive() {
  if (polled_) return std::exchange(polled_, std::nullopt);
  while (!isClosed_) {
    if (std::optional<Message> message = reader_.next()) return message;
    readMore();
  }
  return std::nullopt;
}

bool Connection::poll() {
  while (!isClosed_ && !polled_ && !(polled_ = reader_.next())) {
    pollfd input{.fd = STDIN_FILENO, .events = POLLIN};
    if (::poll(&input, 1, /*timeout=*/0) <= 0) return false;
    readMore();
  }
  return true;
}

void Connection::readMore() {
  llvm::ErrorOr<std::string> bytes = readSome(STDIN_FILENO);
  isClosed_ = !bytes || bytes->empty();
  if (bytes) reader_.append(*bytes);
}

} // namespace motley::driver
