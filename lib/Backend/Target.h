// All that depends on the processor: the code generator, and calling conventions.
#pragma once

#include <llvm/Target/TargetMachine.h>

namespace motley::backend {

using Machine = std::unique_ptr<llvm::TargetMachine>;

/// The CPU is as in Options, and may be unknown.
llvm::Expected<Machine> createMachine(const std::string& wantedCpu, int level);

/// Lets optimised functions return more results in registers than the two words of C's convention.
/// It comes after the optimiser, which makes and moves calls.
void returnResultsInRegisters(llvm::Module& module);

} // namespace motley::backend
