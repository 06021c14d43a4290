// The Debug Adapter Protocol, for an editor or for the playground's page. It makes no system call.
#pragma once

#include "motley/Server/Messages.h"
#include "motley/Support/FileSystem.h"

namespace motley::server {

/// Where a script's input comes from, and where its output and run-time errors go.
enum class ScriptStreams : uint8_t {
  Console,  ///< Through the protocol: `evaluate` requests and `output` events.
  Standard, ///< The process's own. A script that waits for input then hears no request.
};

/// Makes a folder the current one, for the files that a script's flags name.
using EnterFolder = std::function<std::error_code(const std::string& path)>;

/// One session, which launches one script. The client sends `initialize`, `launch`, its breakpoints
/// once it has the event `initialized`, and `configurationDone`. docs/debugging.md has the rest.
///
/// Returns once the client has disconnected or gone. Under WASI the end of the script is the end
/// of the process instead, after the events `exited` and `terminated`.
void serveDebugSession(const FileSystem& files, Channel& channel, ScriptStreams streams,
                       EnterFolder enterFolder = nullptr);

} // namespace motley::server
