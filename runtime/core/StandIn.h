// Lets whoever runs a script take the place of its standard streams. An executable has no stand-in.
#pragma once

#include "runtime/system/System.h"

namespace motley::rt {

/// It is never called in a signal handler, so a fatal signal loses what was still buffered.
class StandIn {
public:
  /// Waits for at least one byte, and gives their number: zero at the end of the input.
  virtual size_t read(std::span<char> room) = 0;
  virtual void write(int descriptor, std::string_view bytes) = 0;

protected:
  ~StandIn() = default;
};

/// Null if there is none.
extern StandIn* standIn;

inline bool hasStandIn(int descriptor) { return standIn != nullptr && descriptor <= StandardError; }

/// These two are readSome and writeFully, but for a stand-in.
inline Received readStream(int descriptor, std::span<char> room) {
  return hasStandIn(descriptor) ? Received{standIn->read(room)} : readSome(descriptor, room);
}

inline int writeStream(int descriptor, std::string_view bytes) {
  if (!hasStandIn(descriptor)) return writeFully(descriptor, bytes);
  standIn->write(descriptor, bytes);
  return 0;
}

} // namespace motley::rt
