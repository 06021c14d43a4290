// What the inline checks read. The system's folder sets both.
#include "runtime/core/Checks.h"

namespace motley::rt {

uintptr_t motley_core_stack_limit = 0;
volatile int motley_core_is_interrupted = 0;

} // namespace motley::rt
