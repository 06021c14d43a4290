// The command lsp.
#include "Commands.h"
#include "Connection.h"
#include "motley/Server/LanguageServer.h"
#include "motley/System/Reading.h"

namespace motley::driver {

ExitStatus serveLanguages() {
  Connection connection;
  server::LanguageServer server(regularFiles(), std::bind_front(&Connection::send, &connection));
  while (!server.isDone()) {
    std::optional<Connection::Message> message = connection.receive();
    if (!message) break;
    server.handle(std::move(*message));
  }
  return server.wasShutDown() ? Success : Failure;
}

} // namespace motley::driver
