// Whole messages, to and from web/src/compiler/worker/client.ts.
#include "Playground.h"

namespace motley::playground {

#define FROM_PAGE(name) [[clang::import_module("motley"), clang::import_name(name)]]
FROM_PAGE("send") void sendMessage(const char* bytes, size_t size);
FROM_PAGE("poll") bool hasMessage();
/// Gives its size.
FROM_PAGE("await_message") size_t awaitMessage();
FROM_PAGE("take_message") void takeMessage(char* room);

namespace {

class Page final : public server::Channel {
public:
  void send(std::string_view message) override { sendMessage(message.data(), message.size()); }

  /// The page never goes: it ends the worker.
  std::optional<llvm::Expected<server::json::Value>> receive() override {
    std::string text(awaitMessage(), '\0');
    takeMessage(text.data());
    return server::parseMessage(text);
  }

  bool poll() override { return hasMessage(); }
};

} // namespace

server::Channel& client() {
  static Page page;
  return page;
}

} // namespace motley::playground
