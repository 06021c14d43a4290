// What both an error's notes and a debugger must know to find a value.
#pragma once

#include "motley/Interpreter/Frame.h"

namespace motley::inspect {

/// A list leaves its variable while an element is set. It is then the frame's first operand.
bool isBeingSet(const interpreter::Frame& frame, ir::Variable variable);

} // namespace motley::inspect
