// The debug adapter outlives any bytes, answers each message once, and all that it sends can be
// read back. It has a few scripts to launch.
#include "Fuzzer.h"
#include "motley/Server/DebugAdapter.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/ADT/StringSwitch.h>

#include <cassert>

namespace motley::fuzz {
namespace {

/// None is in Numskull, whose cells would outlast the session.
class Scripts final : public FileSystem {
public:
  llvm::ErrorOr<std::string> read(const std::string& path, size_t limit) const override {
    const char* text =
        llvm::StringSwitch<const char*>(path)
            .Case("a.bland", "\"3.vn.\n*<>*^n.>#n.-n.`n.\n*\"0.xn.10.-24.\n-n.")
            .Case("a.colonc",
                  "string s;\nfunc(f) { s = s + \"é\"; print(s); };\nwhile (true) { call(f); };")
            .Case("a.fluentc", "Let n be Ask me for a number \"?\".\nRun \"b\".\nTell me 1 / n.")
            .Case("b", "Let s be \"😀\" + n.\nForget s.")
            .Case("a.epl", "To grow a reference to a list of whole numbers (L):\n"
                           "    Add 1 at the end of L.\n"
                           "To run:\n    Let L be the list from 1 to 2000.\n"
                           "    For each whole number in the list from 1 to 3, grow L.\n")
            .Default(nullptr);
    return text != nullptr ? std::string(text) : FileSystem::read(path, limit);
  }
};

class Replay final : public server::Channel {
public:
  explicit Replay(std::string_view bytes) : lines_(bytes) { reader_.append(bytes); }

  void send(std::string_view message) override {
    server::MessageReader client;
    client.append(server::frame(message));
    auto readBack = client.next();
    assert(readBack && *readBack);
    if ((**readBack).getAsObject()->getString("type") == "response") --unanswered_;
  }

  /// Few changes keep a header true, so each line is first taken for a message's body.
  std::optional<llvm::Expected<llvm::json::Value>> receive() override {
    assert(unanswered_ == 0);
    ++unanswered_;
    if (lines_.empty()) return reader_.next();
    auto [line, rest] = lines_.split('\n');
    lines_ = rest;
    return server::parseMessage(line);
  }

  bool poll() override { return true; }

private:
  llvm::StringRef lines_;
  server::MessageReader reader_;
  int unanswered_ = 0;
};

} // namespace

void tryInput(std::string_view bytes) {
  // The flag would open a socket.
  if (llvm::StringRef(bytes).contains("\\u") || llvm::StringRef(bytes).contains("--debug")) return;
  Scripts files;
  Replay channel(bytes);
  server::serveDebugSession(files, channel, server::ScriptStreams::Console);
}

} // namespace motley::fuzz
