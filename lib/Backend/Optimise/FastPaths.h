// The runtime's fast paths, written once in C++ and inlined from its bitcode.
#pragma once

#include <cstddef>
#include <vector>

namespace llvm {
class CallInst;
class MemoryBufferRef;
class Module;
} // namespace llvm

namespace motley::backend {

/// Inlines those of the calls whose callee has a fast path. Other calls reach the compiled copy.
/// The budget is the number of LLVM instructions that this may add.
void inlineFastPaths(llvm::Module& module, llvm::MemoryBufferRef bitcode,
                     std::vector<llvm::CallInst*> calls, size_t budget);

} // namespace motley::backend
