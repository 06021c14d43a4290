// Retries what is short, interrupted or early.
#include "runtime/system/posix/Descriptor.h"

#include <cerrno>
#include <fcntl.h>
#include <initializer_list>
#include <poll.h>
#include <unistd.h>

namespace motley::rt {

void reserveStandardDescriptors() {
  // A folder, because /dev/stdout opens it afresh, and /dev/null would then swallow the output.
  for (int descriptor : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO})
    if (fcntl(descriptor, F_GETFD) < 0) open("/", O_PATH);
}

bool awaitRetry(int descriptor, short events) {
  if (errno != EAGAIN) return errno == EINTR;
  pollfd request{.fd = descriptor, .events = events};
  return poll(&request, 1, -1) >= 0 || errno == EINTR;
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
