// What happens when the interpreter, or the compiler round it, can get no more memory.
#pragma once

namespace motley::interpreter {

class Machine;

/// From now on, a failed allocation is a run-time error of the script that is to blame. If there is
/// none it calls `stop`, which must not return.
void onExhaustion(void (*stop)());
/// Null while no machine is running.
void blameExhaustionOn(const Machine* machine);

} // namespace motley::interpreter
