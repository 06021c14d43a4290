// The numbers that are known before a script runs.
#pragma once

#include "Syntax/Tree.h"
#include "motley/IR/Module.h"

#include <optional>

namespace motley::fluentc {

/// The value of a literal number, or of a negated one, if it is short enough for the IR.
std::optional<ir::Fixed> constantOf(const Tree& tree, const Expr& expression);

/// The names that are never given anything but one such number. Whether a variable of that name
/// exists is still open, but not what it holds.
using NamedConstants = llvm::DenseMap<NameId, ir::Fixed>;
NamedConstants findNamedConstants(const Tree& tree);

} // namespace motley::fluentc
