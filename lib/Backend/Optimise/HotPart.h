// Takes the hot functions out of a huge module. One LLVM code generator serves a whole module, and
// the optimising one is several times slower even on functions that it is told to leave alone.
#pragma once

#include <memory>

namespace llvm {
class Module;
} // namespace llvm

namespace motley::backend {

/// Whether the module has so much cold code that two modules compile sooner than one.
bool hasMuchColdCode(const llvm::Module& module);

/// Moves every function that may be optimised to a new module, which shares the old one's
/// variables. The two must be linked together.
std::unique_ptr<llvm::Module> extractHotPart(llvm::Module& module);

} // namespace motley::backend
