#include "motley/Support/Format.h"

#include <fmt/format.h>

namespace motley {

std::string formatArguments(fmt::string_view pattern, fmt::format_args arguments) {
  return fmt::vformat(pattern, arguments);
}

} // namespace motley
