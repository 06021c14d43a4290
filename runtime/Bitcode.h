// The runtime's fast paths, in a form that the back end can inline.
#pragma once

#include <string_view>

namespace motley::rt {

/// Every Fast*.cpp, as one module of LLVM bitcode.
std::string_view fastPathBitcode();

} // namespace motley::rt
