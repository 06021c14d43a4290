// What Tab does at the prompt.
#pragma once

#include <llvm/ADT/StringRef.h>

#include <string>
#include <vector>

namespace motley::driver {

struct Completion {
  /// What all the choices have in common beyond what was typed.
  std::string insertion;
  /// In order. None if nothing fits.
  std::vector<std::string> choices;
};

/// Completes the longest run of words, at the end of `typed`, that some phrase begins with.
Completion complete(llvm::StringRef typed, std::vector<std::string> phrases);

} // namespace motley::driver
