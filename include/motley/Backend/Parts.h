// The files in lib/motley/ that a target needs. Those of all but this machine are optional.
#pragma once

#include "motley/Backend/Target.h"

#include <llvm/Support/Error.h>
#include <llvm/Support/MemoryBuffer.h>

#include <string>
#include <vector>

namespace motley::backend {

/// The error says how to get the target.
llvm::Error checkInstalled(const Target& target);

/// The runtime's fast paths, as bitcode.
llvm::Expected<std::unique_ptr<llvm::MemoryBuffer>> fastPathsFor(const Target& target);

/// The page that has slots for a program and its name.
llvm::Expected<std::unique_ptr<llvm::MemoryBuffer>> blankPageFor(const Target& target);

/// The paths of what is linked after a script: the runtime and, for another target, its C library.
llvm::Expected<std::vector<std::string>> librariesFor(const Target& target);

} // namespace motley::backend
