// Calls of the functions in the runtime's table.
#pragma once

#include "motley/Interpreter/Frame.h"

namespace motley::interpreter {

/// Performs the frame's CallRuntime.
void callRuntime(const Frame& frame);

/// Gives the number of bytes that it wrote.
int64_t callFormatter(ir::Runtime formatter, Slot value, char* scratch);

/// For a function from one i64 to another.
int64_t callOnInteger(ir::Runtime function, int64_t argument);

} // namespace motley::interpreter
