// The language server outlives any bytes, and all that it sends can be read back.
#include "Fuzzer.h"
#include "motley/Server/LanguageServer.h"

#include <llvm/ADT/StringExtras.h>

#include <cassert>

namespace motley::fuzz {

void tryInput(std::string_view bytes) {
  FileSystem noFiles;
  server::LanguageServer server(noFiles, [](std::string_view message) {
    server::MessageReader client;
    client.append(server::frame(message));
    auto readBack = client.next();
    assert(readBack && *readBack);
  });
  server::MessageReader reader;
  auto feed = [&](std::string_view piece) {
    reader.append(piece);
    while (auto message = reader.next()) server.handle(std::move(*message));
  };
  // Few changes keep a header true, so each line is first taken for a message's body.
  for (llvm::StringRef line : llvm::split(bytes, '\n')) server.handle(server::parseMessage(line));
  feed(bytes.substr(0, bytes.size() / 2));
  feed(bytes.substr(bytes.size() / 2));
}

} // namespace motley::fuzz
