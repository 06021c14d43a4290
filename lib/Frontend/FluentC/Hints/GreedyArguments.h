// Finds where a built-in function's last argument was meant to end, if it runs on past that.
#pragma once

#include "Syntax/Tree.h"

namespace motley::fluentc {

/// The operand with which the writer seems to end the call's last argument, or null if all of it
/// seems meant. `followsText` says that the call stands just after a string and a `+`.
const Expr* apparentEndOfNativeCall(const Tree& tree, const Expr& call, bool followsText);

} // namespace motley::fluentc
