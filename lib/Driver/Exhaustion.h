// What happens when motley itself runs out of memory.
#pragma once

#include "motley/Interpreter/Machine.h"

namespace motley::driver {

/// Turns what would end the compiler with a signal into a message.
void handleExhaustion();

/// From now on it is a run-time error of the script that the machine is running, unless that is
/// null.
void blameExhaustionOn(const interpreter::Machine* machine);

} // namespace motley::driver
