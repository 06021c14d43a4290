// Makes an executable of an object file and the runtime, with the system's C compiler or, for
// another target, with lld.
#pragma once

#include "motley/Backend/Compilation.h"

#include <llvm/Support/Error.h>

#include <string>
#include <string_view>
#include <vector>

namespace motley::backend {

/// What must follow a script's object file on the command line of `cc`.
llvm::Expected<std::vector<std::string>> linkFlags();

/// Gives the executable's bytes, and leaves no file behind, even if a signal ends the process.
/// For another target it is always static.
llvm::Expected<std::string> linkExecutable(std::string_view object, const Options& options,
                                           bool isStatic);

} // namespace motley::backend
