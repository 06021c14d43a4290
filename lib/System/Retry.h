// Waiting for a descriptor that does not block.
#pragma once

#include <cerrno>
#include <poll.h>

namespace motley {

/// After a read or write that failed: whether to try it again, once the descriptor is ready.
inline bool awaitRetry(int descriptor, short events) {
  if (errno != EAGAIN) return errno == EINTR;
  pollfd request{.fd = descriptor, .events = events};
  return ::poll(&request, 1, -1) >= 0 || errno == EINTR;
}

} // namespace motley
