// The entry point of `motley`.
#include "motley/Driver/Driver.h"

#include <cstdlib>

int main(int count, char** arguments) {
  // Taking LLVM's static objects apart would only delay the exit.
  std::_Exit(motley::driver::runCommandLine({arguments, static_cast<size_t>(count)}));
}
