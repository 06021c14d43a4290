// LLVM's optimiser, spent on hot functions only.
#pragma once

namespace llvm {
class Module;
class TargetMachine;
} // namespace llvm

namespace motley::backend {

/// `level` is from 1 to 3. Functions marked `optnone` are left as they are.
void runOptimiser(llvm::Module& module, llvm::TargetMachine& machine, int level);

} // namespace motley::backend
