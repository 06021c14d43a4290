// The script runs in a fiber, whose stack Windows commits page by page.
#include "runtime/core/Checks.h"
#include "runtime/core/Error.h"
#include "runtime/system/System.h"

#include <cstdlib>
#include <windows.h>

namespace motley::rt {
namespace {

constexpr size_t StackSize = size_t{2048} << 20;
/// Only large frames check the stack, so they must leave room for every pending call to be a small
/// one: 250,000 of 1 KiB.
constexpr size_t RoomForSmallFrames = size_t{256} << 20;
constexpr ULONG RoomForHandler = 64 << 10;

void (*activeBody)() = nullptr;

LONG WINAPI onException(EXCEPTION_POINTERS* exception) {
  if (exception->ExceptionRecord->ExceptionCode == EXCEPTION_STACK_OVERFLOW)
    fail(0, {"too many calls are pending: the stack is full"});
  return EXCEPTION_CONTINUE_SEARCH;
}

void WINAPI enterBody(void* /*parameter*/) {
  ULONG room = RoomForHandler;
  SetThreadStackGuarantee(&room);
  AddVectoredExceptionHandler(1, onException);
  motley_core_stack_limit = reinterpret_cast<uintptr_t>(&room) - StackSize + RoomForSmallFrames;
  activeBody();
}

} // namespace

void runOnScriptStack(void (*body)(), bool /*hasLargeFrames*/) {
  void* fiber = CreateFiberEx(0, StackSize, 0, enterBody, nullptr);
  if (fiber == nullptr || ConvertThreadToFiber(nullptr) == nullptr)
    failToRun({"there is not enough memory to start"});
  activeBody = body;
  SwitchToFiber(fiber);
}

void leaveScriptStack(int status) { std::_Exit(status); }

bool isOnScriptStack() { return activeBody != nullptr; }

} // namespace motley::rt
