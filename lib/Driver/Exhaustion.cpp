#include "Exhaustion.h"

#include "Console.h"
#include "runtime/core/Error.h"
#include "runtime/system/System.h"

#include <llvm/Support/ErrorHandling.h>

#include <csignal>
#include <cstdlib>
#include <new>

namespace motley::driver {
namespace {

const interpreter::Machine* running = nullptr;

[[noreturn]] void stopOutOfMemory() {
  if (running != nullptr && rt::isOnScriptStack() && !running->frames().empty())
    rt::failForMemory(running->frames().back().loc().offset);
  printError("motley: error: ran out of memory while compiling\n");
  std::_Exit(Failure);
}

} // namespace

void handleExhaustion() {
  std::set_new_handler(stopOutOfMemory);
  llvm::install_bad_alloc_error_handler([](void*, const char*, bool) { stopOutOfMemory(); });
  // A write past the limit on a file's size then fails like any other.
  std::signal(SIGXFSZ, SIG_IGN);
}

void blameExhaustionOn(const interpreter::Machine* machine) { running = machine; }

} // namespace motley::driver
