// All that depends on the processor: the code generator, and calling conventions.
#pragma once

#include "motley/Backend/Target.h"

#include <llvm/Target/TargetMachine.h>

namespace motley::backend {

using Machine = std::unique_ptr<llvm::TargetMachine>;

/// The CPU is as in Options, and may be unknown.
llvm::Expected<Machine> createMachine(const Target& target, const std::string& wantedCpu,
                                      int level);

/// For code that is not worth any effort.
llvm::CodeGenOptLevel quickestLevelFor(const llvm::Triple& triple);

/// Lets optimised functions return more results in registers than the two words of C's convention.
/// It comes after the optimiser, which makes and moves calls.
void returnResultsInRegisters(llvm::Module& module);

} // namespace motley::backend
