// The web page that the html target puts round a program.
#pragma once

#include "motley/Backend/Target.h"

#include <llvm/Support/Error.h>

#include <string>
#include <string_view>

namespace motley::backend {

/// One file that runs the program and loads nothing. The title may hold any bytes.
llvm::Expected<std::string> wrapInPage(std::string_view program, std::string_view title,
                                       const Target& target);

/// Whether it is the first line of such a page.
bool startsPage(std::string_view line);

} // namespace motley::backend
