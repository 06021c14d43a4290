// LLVM's static constructors register its options, and touch pages all over the executable. That
// takes longer than most scripts do, so Startup.ld keeps them from running when the process starts.
#include "Startup.h"

#include <llvm/Support/TargetSelect.h>

#include <span>
#include <utility>

namespace motley::backend {

using Constructor = void (*)();
extern const Constructor FirstConstructor asm("llvm_constructors_begin");
extern const Constructor EndOfConstructors asm("llvm_constructors_end");
extern const Constructor FirstOtherConstructor asm("other_constructors_begin");
extern const Constructor EndOfOtherConstructors asm("other_constructors_end");

void startLLVM() {
  static bool hasStarted = false;
  if (std::exchange(hasStarted, true)) return;
  for (Constructor construct : std::span(&FirstConstructor, &EndOfConstructors)) construct();
}

void startOtherCodeGenerators() {
  static bool haveStarted = false;
  if (std::exchange(haveStarted, true)) return;
  for (Constructor construct : std::span(&FirstOtherConstructor, &EndOfOtherConstructors))
    construct();
  LLVMInitializeAArch64TargetInfo();
  LLVMInitializeAArch64Target();
  LLVMInitializeAArch64TargetMC();
  LLVMInitializeAArch64AsmPrinter();
  LLVMInitializeWebAssemblyTargetInfo();
  LLVMInitializeWebAssemblyTarget();
  LLVMInitializeWebAssemblyTargetMC();
  LLVMInitializeWebAssemblyAsmPrinter();
}

} // namespace motley::backend
