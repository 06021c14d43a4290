#include "Exhaustion.h"

#include "Console.h"
#include "motley/Interpreter/Exhaustion.h"

#include <csignal>
#include <cstdlib>

namespace motley::driver {

void handleExhaustion() {
  interpreter::onExhaustion([] {
    printError("motley: error: ran out of memory while compiling\n");
    std::_Exit(Failure);
  });
  // A write past the limit on a file's size then fails like any other.
  std::signal(SIGXFSZ, SIG_IGN);
}

} // namespace motley::driver
