// Motley's folders in the user's home, where the XDG Base Directory Specification puts them.
#pragma once

#include <llvm/Support/FileSystem.h>

#include <optional>
#include <string>

namespace motley::driver {

/// Whether it belongs to the user, and nobody else can change it.
bool isPrivate(const llvm::sys::fs::file_status& status);

/// Makes the folder `motley` in the one that the variable names, or else in `usual` under the
/// home. Gives nothing if that fails, or if it is not private.
std::optional<std::string> privateFolder(const char* variable, llvm::StringRef usual);

} // namespace motley::driver
