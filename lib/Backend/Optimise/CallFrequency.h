// An estimate of how often each call runs, from the loops and branches on the way to it.
#pragma once

#include <llvm/ADT/DenseMap.h>

namespace llvm {
class CallInst;
class Module;
} // namespace llvm

namespace motley::backend {

/// For every call in a hot function, in runs for each run of the script.
llvm::DenseMap<const llvm::CallInst*, double> estimateCallFrequencies(llvm::Module& module);

} // namespace motley::backend
