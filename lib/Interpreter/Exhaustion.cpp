#include "motley/Interpreter/Exhaustion.h"

#include "motley/Interpreter/Machine.h"
#include "runtime/core/Error.h"
#include "runtime/system/System.h"

#include <llvm/Support/ErrorHandling.h>

#include <new>

namespace motley::interpreter {
namespace {

const Machine* running = nullptr;
void (*stopOtherwise)() = nullptr;

void stopOutOfMemory() {
  if (running != nullptr && rt::isOnScriptStack() && !running->frames().empty())
    rt::failForMemory(running->frames().back().loc().offset);
  stopOtherwise();
}

} // namespace

void onExhaustion(void (*stop)()) {
  stopOtherwise = stop;
  std::set_new_handler(stopOutOfMemory);
  llvm::install_bad_alloc_error_handler([](void*, const char*, bool) { stopOutOfMemory(); });
}

void blameExhaustionOn(const Machine* machine) { running = machine; }

} // namespace motley::interpreter
