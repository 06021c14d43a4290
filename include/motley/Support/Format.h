// fmt's formatting, behind a header that is quick to compile.
#pragma once

#include <fmt/core.h>

#include <string>

namespace motley {

std::string formatArguments(fmt::string_view pattern, fmt::format_args arguments);

template <typename... Arguments>
std::string format(fmt::format_string<const Arguments&...> pattern, const Arguments&... arguments) {
  return formatArguments(pattern, fmt::make_format_args(arguments...));
}

} // namespace motley
