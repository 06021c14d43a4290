// Starts LLVM only when it is needed.
#pragma once

namespace motley::backend {

/// Must come before any use of LLVM beyond its Support library. Later calls do nothing.
void startLLVM();

} // namespace motley::backend
