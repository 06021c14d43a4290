// The contract between front ends, passes and the back end.
#pragma once

#include "motley/IR/Module.h"

#include <optional>
#include <string>

namespace motley::ir {

struct Violation {
  SourceLoc loc;
  std::string message;
};

/// The first rule that the module breaks, if any. It is safe on any module at all.
std::optional<Violation> verify(const Module& module);

} // namespace motley::ir
