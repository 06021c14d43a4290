// Where a built executable starts.
#include "runtime/Interface.h"
#include "runtime/system/System.h"

extern "C" const motley::rt::Program motley_program;

int main(int argc, char** argv) {
  std::span<const char* const> words = motley::rt::commandLine(argc, argv);
  return motley::rt::motley_run(&motley_program, static_cast<int>(words.size()), words.data());
}
