// A program sees the standard streams, and the folders that its engine has opened for it.
#include "runtime/system/System.h"

#include <cerrno>
#include <climits>
#include <cstring>
#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

namespace motley::rt {
namespace {

/// Stands for /dev/null, which WASI lacks.
constexpr int NullDevice = INT_MAX;
/// No errno is negative.
constexpr int NoSockets = -1;

/// After a read or write that failed with errno: whether to try it again, once it is ready.
bool awaitRetry(int descriptor, short events) {
  if (errno != EAGAIN) return errno == EINTR;
  pollfd request{.fd = descriptor, .events = events};
  return poll(&request, 1, -1) >= 0;
}

std::optional<FileIdentity> identityIn(const struct stat& status) {
  // An engine that does not number its files gives zero for all.
  if (!S_ISREG(status.st_mode) || status.st_ino == 0) return std::nullopt;
  return FileIdentity{status.st_dev, status.st_ino};
}

} // namespace

const char* describeError(int error) {
  if (error == NoSockets) return "WebAssembly has no sockets";
  if (error == ENOTCAPABLE) return "the WebAssembly engine gives no access to that folder";
  return std::strerror(error);
}

// The engine has set them up.
void prepareStandardStreams() {}

Opened openFile(const char* path, Access access) {
  if (std::string_view(path) == "/dev/null") return {NullDevice};
  int descriptor = open(path, access == Access::Read ? O_RDONLY : O_WRONLY | O_CREAT | O_TRUNC);
  if (descriptor < 0) return {.error = errno};
  struct stat status{};
  if (fstat(descriptor, &status) != 0 || !S_ISDIR(status.st_mode)) return {descriptor};
  close(descriptor);
  return {.error = EISDIR};
}

Opened connectToLocalPort(uint16_t /*port*/) { return {.error = NoSockets}; }

// Any other number is the engine's own.
bool isOpenFor(int descriptor, Access access) {
  if (access == Access::Read) return descriptor == StandardInput;
  return descriptor == StandardOutput || descriptor == StandardError;
}

bool isTerminal(int descriptor) { return descriptor != NullDevice && isatty(descriptor) != 0; }

std::optional<FileIdentity> identityOf(const char* path) {
  struct stat status{};
  return stat(path, &status) == 0 ? identityIn(status) : std::nullopt;
}

std::optional<FileIdentity> identityOf(int descriptor) {
  struct stat status{};
  if (descriptor == NullDevice || fstat(descriptor, &status) != 0) return std::nullopt;
  return identityIn(status);
}

Received readSome(int descriptor, std::span<char> room) {
  ssize_t count = descriptor == NullDevice ? 0 : read(descriptor, room.data(), room.size());
  if (count >= 0) return {static_cast<size_t>(count)};
  return {.error = awaitRetry(descriptor, POLLIN) ? EINTR : errno};
}

int writeFully(int descriptor, std::string_view bytes) {
  while (!bytes.empty() && descriptor != NullDevice) {
    ssize_t count = ::write(descriptor, bytes.data(), bytes.size());
    if (count >= 0)
      bytes.remove_prefix(count);
    else if (!awaitRetry(descriptor, POLLOUT))
      return errno;
  }
  return 0;
}

} // namespace motley::rt
