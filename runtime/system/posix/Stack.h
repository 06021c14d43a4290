// The stack that scripts run on, which is far larger than a process's own.
#pragma once

namespace motley::rt {

/// Comes back when `body`, or anything it calls, calls leaveScriptStack.
void runOnScriptStack(void (*body)(), bool hasLargeFrames);
[[noreturn]] void leaveScriptStack();
bool isOnScriptStack();

/// Whether a fault at this address means that the stack is used up.
bool isInStackGuard(const void* address);

} // namespace motley::rt
