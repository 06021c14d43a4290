// The lines typed at the prompt, kept from one run to the next.
#pragma once

#include <llvm/ADT/StringRef.h>

#include <string>
#include <vector>

namespace motley::driver {

inline constexpr int HistoryLength = 1000;

// Any number of prompts may use the file at once. Neither of these reports a failure, since a
// prompt without its history is still of use.

/// The latest lines, oldest first, without any that are damaged.
std::vector<std::string> loadHistory();
/// Leaves out a line that is very long, or has a control character other than a tab.
void saveInHistory(llvm::StringRef line);

} // namespace motley::driver
