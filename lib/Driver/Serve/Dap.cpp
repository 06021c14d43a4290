// The command dap.
#include "Commands.h"
#include "Connection.h"
#include "motley/Server/DebugAdapter.h"
#include "motley/System/Reading.h"

#include <llvm/Support/FileSystem.h>

namespace motley::driver {
namespace {

class Channel final : public server::DebugChannel {
public:
  void send(std::string_view message) override { connection_.send(message); }
  std::optional<Connection::Message> receive() override { return connection_.receive(); }
  bool poll() override { return connection_.poll(); }

private:
  Connection connection_;
};

} // namespace

ExitStatus serveDebugger() {
  Channel channel;
  server::DebugAdapter(regularFiles(), channel, server::ScriptStreams::Console,
                       llvm::sys::fs::set_current_path)
      .serve();
  return Success;
}

} // namespace motley::driver
