// The entry point of `motley-checked`. Unlike motley's, it lets the allocator look for leaks at
// exit.
#include "motley/Driver/Driver.h"

int main(int count, char** arguments) {
  return motley::driver::runCommandLine({arguments, static_cast<size_t>(count)});
}
