// Starts LLVM only when it is needed.
#pragma once

namespace motley::backend {

/// Must come before any use of LLVM beyond its Support library. Later calls do nothing.
void startLLVM();
/// Registers the code generators for processors other than this machine's, after startLLVM.
void startOtherCodeGenerators();

} // namespace motley::backend
