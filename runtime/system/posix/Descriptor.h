// Reading and writing descriptors, whether or not they block.
#pragma once

#include <string_view>

namespace motley::rt {

/// Gives each of the descriptors 0, 1 and 2 that is closed a stand-in, on which reads and writes
/// still fail. Otherwise the next file to be opened would take the number, and get its output.
void reserveStandardDescriptors();

/// After a read or write that failed with errno: whether to try it again. If the descriptor was not
/// ready, this first waits for one of the poll `events`, or for a signal.
bool awaitRetry(int descriptor, short events);

/// Gives zero or an errno.
int writeFully(int descriptor, std::string_view bytes);

} // namespace motley::rt
