// The names by which a title's parameters are known.
#pragma once

#include "Syntax/Tree.h"

#include <string>
#include <vector>

namespace motley::expressive::epl {

/// For each parameter, the name that it is given; or else what its type lets it be called, the
/// most natural first: `the string`, `the 2nd list`.
std::vector<llvm::SmallVector<std::string, 1>> namesOfParameters(const Function& function,
                                                                 const Text& text);

} // namespace motley::expressive::epl
