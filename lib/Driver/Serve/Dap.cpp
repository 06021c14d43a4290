// The command dap.
#include "Commands.h"
#include "Connection.h"
#include "motley/Server/DebugAdapter.h"
#include "motley/System/Reading.h"
#include "runtime/core/Witness.h"

#include <llvm/Support/FileSystem.h>

namespace motley::driver {

ExitStatus serveDebugger() {
  rt::reserveMemoryForWitness();
  Connection connection;
  server::serveDebugSession(regularFiles(), connection, server::ScriptStreams::Console,
                            llvm::sys::fs::set_current_path);
  return Success;
}

} // namespace motley::driver
