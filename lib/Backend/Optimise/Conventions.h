// Calling conventions for the script's own functions.
#pragma once

namespace llvm {
class Module;
} // namespace llvm

namespace motley::backend {

/// Lets optimised functions return more results in registers than the two words of C's convention.
/// It comes after the optimiser, which makes and moves calls.
void returnResultsInRegisters(llvm::Module& module);

} // namespace motley::backend
