// Whether one script does what the files beside it expect.
#pragma once

#include "CommandLine/Invocation.h"

#include <llvm/ADT/StringRef.h>

#include <string>
#include <utility>

namespace motley::driver {

struct Verdict {
  bool hasPassed;
  std::string remark;
};

inline Verdict failure(std::string reason) { return {false, std::move(reason)}; }

/// The script's path, with another extension.
std::string beside(llvm::StringRef script, llvm::StringRef extension);

/// With `updates`, the output of a sound run becomes what is expected.
Verdict judge(const Invocation& invocation, const Input& script, bool updates);

} // namespace motley::driver
