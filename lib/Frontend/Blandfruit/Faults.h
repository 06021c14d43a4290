// The wording that run-time errors share with the warnings that foresee them.
#pragma once

#include "Syntax/Tree.h"

#include <string>

namespace motley::blandfruit {

/// A variable's name, as messages show it.
std::string shownName(const Tree& tree, VariableId variable);

/// Why a command cannot go to a target that is a fault.
std::string describeFault(const Command& command, const Target& target);

} // namespace motley::blandfruit
