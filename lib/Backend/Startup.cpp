// LLVM's static constructors register its options, and touch pages all over the executable. That
// takes longer than most scripts do, so Startup.ld keeps them from running when the process starts.
#include "Startup.h"

#include <span>
#include <utility>

namespace motley::backend {

using Constructor = void (*)();
extern const Constructor FirstConstructor asm("llvm_constructors_begin");
extern const Constructor EndOfConstructors asm("llvm_constructors_end");

void startLLVM() {
  static bool hasStarted = false;
  if (std::exchange(hasStarted, true)) return;
  for (Constructor construct : std::span(&FirstConstructor, &EndOfConstructors)) construct();
}

} // namespace motley::backend
