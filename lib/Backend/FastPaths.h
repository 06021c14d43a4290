// The runtime's fast paths, written once in C++ and inlined from its bitcode.
#pragma once

#include <llvm/ADT/ArrayRef.h>

namespace llvm {
class CallInst;
class Module;
} // namespace llvm

namespace motley::backend {

/// Inlines those of the calls whose callee has a fast path. Other calls reach the compiled copy.
void inlineFastPaths(llvm::Module& module, llvm::ArrayRef<llvm::CallInst*> calls);

} // namespace motley::backend
