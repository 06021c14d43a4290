// Lets whoever runs a script add to what the runtime shows. An executable has no witness.
#pragma once

#include "runtime/core/Error.h"
#include "runtime/core/Script.h"

#include <string_view>

namespace motley::rt {

class Witness {
public:
  /// A stream is about to be flushed, perhaps of nothing: so also before a wait for input and
  /// before any message. It may be called in a signal handler.
  virtual void beforeFlush(int descriptor, std::string_view bytes) = 0;
  /// An error is about to be shown.
  virtual void beforeError(Message /*message*/) {}
  /// A run-time error has just been shown.
  virtual void afterError(Where where) = 0;
  /// The output has been written, and the process will now die of this signal. It is called in the
  /// handler, and so must allocate nothing.
  virtual void beforeDying(int signal) = 0;
  /// The script has ended, and on some systems the process is about to.
  virtual void beforeLeaving(Status /*status*/) {}

protected:
  ~Witness() = default;
};

/// Null if there is none.
extern Witness* witness;

/// Sets aside enough for the witness to show a script that has used up the rest.
void reserveMemoryForWitness();

} // namespace motley::rt
