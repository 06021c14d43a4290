// The command line, and Ctrl-C, which Windows handles in a thread of its own.
#include "runtime/core/Error.h"
#include "runtime/io/Output.h"
#include "runtime/system/System.h"
#include "runtime/system/windows/Utf16.h"

#include <cstdlib>
#include <windows.h>

// What the C library gives to a `wmain`. No header declares it.
// NOLINTNEXTLINE(bugprone-reserved-identifier)
extern "C" int __wgetmainargs(int* count, wchar_t*** arguments, wchar_t*** environment,
                              int expandsWildcards, int* startupInfo);

namespace motley::rt {
namespace {

/// How long a dying script waits for a reader that takes no more output.
constexpr int PatienceInMilliseconds = 3000;

SRWLOCK flushing = SRWLOCK_INIT;

DWORD WINAPI endAfterPatience(void* /*unused*/) {
  Sleep(PatienceInMilliseconds);
  ExitProcess(STATUS_CONTROL_C_EXIT);
}

/// The lock is kept, so that the script writes nothing twice before it ends.
BOOL WINAPI onConsoleEvent(DWORD /*event*/) {
  if (CreateThread(nullptr, 0, endAfterPatience, nullptr, 0, nullptr) != nullptr) {
    AcquireSRWLockExclusive(&flushing);
    salvageOutput();
  }
  ExitProcess(STATUS_CONTROL_C_EXIT);
}

template <typename Element>
std::span<Element> allocateZeros(size_t count) {
  auto* elements = static_cast<Element*>(std::calloc(count, sizeof(Element)));
  if (elements == nullptr) failForMemory(0);
  return {elements, count};
}

} // namespace

// Those of `main` are in the system's code page, which lacks most characters.
std::span<const char* const> commandLine(int count, char** /*arguments*/) {
  wchar_t** wide = nullptr;
  wchar_t** environment = nullptr;
  int startupInfo = 0;
  __wgetmainargs(&count, &wide, &environment, 0, &startupInfo);
  std::span words = allocateZeros<const char*>(count);
  for (const char*& word : words) {
    std::wstring_view text = *wide++;
    word = toUtf8(text, allocateZeros<char>((text.size() * MaxBytesPerUnit) + 1)).data();
  }
  return words;
}

uint64_t freshSeed() {
  FILETIME now{};
  GetSystemTimeAsFileTime(&now);
  uint64_t process = GetCurrentProcessId();
  return (uint64_t{now.dwHighDateTime} << 32 | now.dwLowDateTime) ^ process << 40;
}

// There is no prompt here, so Ctrl-C always ends the process.
SignalHandlers::SignalHandlers(OnCtrlC /*onCtrlC*/) { SetConsoleCtrlHandler(onConsoleEvent, TRUE); }
SignalHandlers::~SignalHandlers() { SetConsoleCtrlHandler(onConsoleEvent, FALSE); }

void holdFatalSignals() { AcquireSRWLockExclusive(&flushing); }
void releaseFatalSignals() { ReleaseSRWLockExclusive(&flushing); }

} // namespace motley::rt
