// Which dialect a script resembles, whether or not it is valid in either.
#pragma once

#include "motley/Support/Source.h"

#include <cstddef>

namespace motley::expressive::epl {

/// How many lines have words that only one dialect is likely to use.
struct MarkedLines {
  size_t expressive = 0;
  size_t epl = 0;
};

MarkedLines countMarkedLines(const SourceFile& file);

} // namespace motley::expressive::epl
