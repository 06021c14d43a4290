// Reading and writing descriptors, whether or not they block.
#pragma once

#include <string_view>

namespace motley::rt {

/// After a read or write that failed with errno: whether to try it again. If the descriptor was not
/// ready, this first waits for one of the poll `events`, or for a signal.
bool awaitRetry(int descriptor, short events);

/// Gives zero or an errno.
int writeFully(int descriptor, std::string_view bytes);

} // namespace motley::rt
