// All that the runtime asks of an operating system. Each folder beside this file is one answer.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

namespace motley::rt {

// The process.

/// The arguments of `main`, as UTF-8.
std::span<const char* const> commandLine(int count, char** arguments);
/// A number that differs from run to run.
uint64_t freshSeed();

enum class OnCtrlC : uint8_t { Die, Interrupt };

/// While this lives, a signal that ends the script does so only after its output is written.
class SignalHandlers {
public:
  explicit SignalHandlers(OnCtrlC onCtrlC);
  ~SignalHandlers();
  SignalHandlers(const SignalHandlers&) = delete;
  SignalHandlers& operator=(const SignalHandlers&) = delete;
};

/// A fatal signal between these two waits for the second. They surround each flush, which a
/// handler would otherwise repeat, and whatever else a handler must not find half done.
void holdFatalSignals();
void releaseFatalSignals();

// The stack that scripts run on, which is far larger than a process's usual one.

/// Sets motley_core_stack_limit and calls `body`, which must end in leaveScriptStack.
void runOnScriptStack(void (*body)(), bool hasLargeFrames);
/// Makes runOnScriptStack return, if a script is running and the system has a way back. Otherwise
/// it ends the process with this status.
[[noreturn]] void leaveScriptStack(int status);
bool isOnScriptStack();

// Memory.

/// How many bytes of address space the process may have; SIZE_MAX if there is no cap.
size_t addressSpaceCap();
/// Zeros that take no memory until they are touched, and are never freed; or null.
void* reserveZeros(size_t bytes);
/// Says that a part of those is all zeros again, so that the system may have its memory back.
void discardZeros(void* start, size_t bytes);

// Files. An error is an errno, or zero for none.

inline constexpr int StandardInput = 0;
inline constexpr int StandardOutput = 1;
inline constexpr int StandardError = 2;

enum class Access : uint8_t { Read, Write };

struct Opened {
  int descriptor = -1;
  int error = 0;
};

struct Received {
  size_t count = 0; ///< Zero, with no error, at the end of the file.
  int error = 0;
};

struct FileIdentity {
  uint64_t device;
  uint64_t number;
  bool operator==(const FileIdentity&) const = default;
};

const char* describeError(int error);

/// Makes the three standard streams safe to use: they carry bytes unchanged, and one that is closed
/// stays unusable, so that the next file to be opened does not get its output.
void prepareStandardStreams();

/// To write, it creates or empties the file. A folder is refused. `/dev/null` exists everywhere.
Opened openFile(const char* path, Access access);
/// By TCP, to 127.0.0.1. If the other side leaves, writes fail.
Opened connectToLocalPort(uint16_t port);
bool isOpenFor(int descriptor, Access access);
bool isTerminal(int descriptor);
/// Only a regular file has one.
std::optional<FileIdentity> identityOf(const char* path);
std::optional<FileIdentity> identityOf(int descriptor);

/// Waits for at least one byte. EINTR means that it should be called again.
Received readSome(int descriptor, std::span<char> room);
int writeFully(int descriptor, std::string_view bytes);

} // namespace motley::rt
