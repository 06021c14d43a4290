// The flags that a script takes from its command line.
#pragma once

#include <span>
#include <string_view>

namespace motley::rt {

struct Flag {
  std::string_view spellings; ///< Separated by spaces: "-i -I --input".
  std::string_view valueName; ///< Empty if it takes no value.
  std::string_view help;
  /// Receives the flag's value, or the flag itself if it takes none. The last one given wins.
  const char** value;
};

/// Reads the command line. `--help` or a mistake ends the script here.
void takeFlags(std::span<const Flag> flags);

} // namespace motley::rt
