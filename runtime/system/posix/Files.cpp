// Descriptors, whether or not they block: what is short, interrupted or early is tried again.
#include "runtime/system/System.h"

#include <cerrno>
#include <csignal>
#include <cstring>
#include <fcntl.h>
#include <initializer_list>
#include <netinet/in.h>
#include <poll.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <unistd.h>

namespace motley::rt {
namespace {

/// After a read or write that failed with errno: whether to try it again. If the descriptor was not
/// ready, this first waits for one of the poll `events`, or for a signal.
bool awaitRetry(int descriptor, short events) {
  if (errno != EAGAIN) return errno == EINTR;
  pollfd request{.fd = descriptor, .events = events};
  return poll(&request, 1, -1) >= 0 || errno == EINTR;
}

std::optional<FileIdentity> identityIn(const struct stat& status) {
  if (!S_ISREG(status.st_mode)) return std::nullopt;
  return FileIdentity{status.st_dev, status.st_ino};
}

} // namespace

const char* describeError(int error) { return std::strerror(error); }

void prepareStandardStreams() {
  // A folder, because /dev/stdout opens it afresh, and /dev/null would then swallow the output.
  for (int descriptor : {StandardInput, StandardOutput, StandardError})
    if (fcntl(descriptor, F_GETFD) < 0) open("/", O_PATH);
}

Opened openFile(const char* path, Access access) {
  int mode = access == Access::Read ? O_RDONLY : O_WRONLY | O_CREAT | O_TRUNC;
  int descriptor = open(path, mode | O_CLOEXEC, 0666);
  if (descriptor < 0) return {.error = errno};
  // A folder opens for reading, and would fail only once the script had started.
  struct stat status{};
  if (fstat(descriptor, &status) != 0 || !S_ISDIR(status.st_mode)) return {descriptor};
  close(descriptor);
  return {.error = EISDIR};
}

Opened connectToLocalPort(uint16_t port) {
  sockaddr_in address{
      .sin_family = AF_INET, .sin_port = htons(port), .sin_addr = {htonl(INADDR_LOOPBACK)}};
  int descriptor = socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0);
  if (descriptor < 0 ||
      connect(descriptor, reinterpret_cast<const sockaddr*>(&address), sizeof address) != 0)
    return {.error = errno};
  std::signal(SIGPIPE, SIG_IGN);
  return {descriptor};
}

bool isOpenFor(int descriptor, Access access) {
  int flags = fcntl(descriptor, F_GETFL);
  int mode = flags & O_ACCMODE;
  // The stand-in for a closed stream can only be named.
  if (flags < 0 || (flags & O_PATH) != 0) return false;
  return mode == O_RDWR || mode == (access == Access::Read ? O_RDONLY : O_WRONLY);
}

bool isTerminal(int descriptor) { return isatty(descriptor) != 0; }

std::optional<FileIdentity> identityOf(const char* path) {
  struct stat status{};
  return stat(path, &status) == 0 ? identityIn(status) : std::nullopt;
}

std::optional<FileIdentity> identityOf(int descriptor) {
  struct stat status{};
  return fstat(descriptor, &status) == 0 ? identityIn(status) : std::nullopt;
}

Received readSome(int descriptor, std::span<char> room) {
  ssize_t count = read(descriptor, room.data(), room.size());
  if (count >= 0) return {static_cast<size_t>(count)};
  return {.error = awaitRetry(descriptor, POLLIN) ? EINTR : errno};
}

int writeFully(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    ssize_t count = ::write(descriptor, bytes.data(), bytes.size());
    if (count >= 0)
      bytes.remove_prefix(count);
    else if (!awaitRetry(descriptor, POLLOUT))
      return errno;
  }
  return 0;
}

} // namespace motley::rt
