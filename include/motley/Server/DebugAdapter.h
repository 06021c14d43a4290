// The Debug Adapter Protocol, for an editor or for the playground's page. It makes no system call.
#pragma once

#include "motley/Server/Messages.h"
#include "motley/Support/FileSystem.h"

namespace motley::server {

/// The way to the client.
class DebugChannel {
public:
  virtual ~DebugChannel() = default;

  virtual void send(std::string_view message) = 0;
  /// Waits for a message, or for the news that one was malformed. Nothing, once the client has
  /// gone.
  virtual std::optional<llvm::Expected<json::Value>> receive() = 0;
  /// Whether `receive` would not wait. A running script asks every few milliseconds.
  virtual bool poll() = 0;
};

/// Where a script's input comes from, and where its output and run-time errors go.
enum class ScriptStreams : uint8_t {
  Console,  ///< Through the protocol: `evaluate` requests and `output` events.
  Standard, ///< The process's own. A script that waits for input then hears no request.
};

/// One session, which launches one script. The client sends `initialize`, `launch`, its breakpoints
/// once it has the event `initialized`, and `configurationDone`. docs/debugging.md has the rest.
class DebugAdapter {
public:
  /// Makes a folder the current one, for the files that a script's flags name.
  using EnterFolder = std::function<std::error_code(const std::string& path)>;

  DebugAdapter(const FileSystem& files, DebugChannel& channel, ScriptStreams streams,
               EnterFolder enterFolder = nullptr)
      : files_(files), channel_(channel), streams_(streams), enterFolder_(std::move(enterFolder)) {}

  /// Returns once the client has disconnected or gone. Under WASI the end of the script is the end
  /// of the process instead, after the events `exited` and `terminated`.
  void serve();

private:
  const FileSystem& files_;
  DebugChannel& channel_;
  ScriptStreams streams_;
  EnterFolder enterFolder_;
};

} // namespace motley::server
