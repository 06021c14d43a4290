// Compares what a script printed with a file that a person may have saved.
#pragma once

#include <string>
#include <string_view>

namespace motley::driver {

struct Comparison {
  bool matches;
  /// If they match, what had to be overlooked, if anything. Else some lines that show the first
  /// difference.
  std::string remark;
};

/// It overlooks what an editor does unasked: a byte order mark, UTF-16, other line ends, and
/// adding or dropping the last one.
Comparison compareOutput(std::string_view printed, std::string_view saved);

/// A file's text as UTF-8 with LF line ends.
std::string decodeSaved(std::string_view bytes);

} // namespace motley::driver
