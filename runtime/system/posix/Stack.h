// What the signal handlers need to know of the script's stack.
#pragma once

namespace motley::rt {

/// Whether a fault at this address means that the stack is used up.
bool isInStackGuard(const void* address);

} // namespace motley::rt
