// Files as both protocols may name them.
#pragma once

#include <llvm/ADT/StringRef.h>

#include <string>

namespace motley::server {

/// What is not a file, such as `untitled:1`, has its URI for a path.
std::string pathOfUri(llvm::StringRef uri);
std::string uriOfPath(llvm::StringRef path);

} // namespace motley::server
