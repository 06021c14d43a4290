// What happens when motley itself runs out of memory.
#pragma once

#include "motley/Interpreter/Machine.h"

namespace motley::driver {

/// Turns what would end the compiler with a signal into a message.
void handleExhaustion();

/// While one lives, it is a run-time error of the script that the machine is running.
class ScriptIsToBlame {
public:
  explicit ScriptIsToBlame(const interpreter::Machine& machine);
  ScriptIsToBlame(const ScriptIsToBlame&) = delete;
  ScriptIsToBlame& operator=(const ScriptIsToBlame&) = delete;
  ~ScriptIsToBlame();
};

} // namespace motley::driver
