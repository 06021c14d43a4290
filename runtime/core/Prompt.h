// Running the entries of an interactive prompt.
#pragma once

#include "runtime/Interface.h"

namespace motley::rt {

/// Runs one entry, flushes its output, and says whether it failed. An error is reported and ends
/// only the entry; so does Ctrl-C. Between entries signals are the caller's, and so is Input.h.
bool entryFails(const Program& entry);

/// Whether a write to standard output has failed, after which no entry could show its results.
bool hasOutputFailed();

} // namespace motley::rt
