// The stack that the compiler runs on.
#pragma once

#include <llvm/ADT/STLFunctionalExtras.h>

namespace motley::driver {

/// Calls `body` with room for the deepest nesting that a script may have, whatever `ulimit -s` is.
int withEnoughStack(llvm::function_ref<int()> body);

} // namespace motley::driver
