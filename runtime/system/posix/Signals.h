// Signals that end a script do so only after its output is written.
#pragma once

#include <cstdint>

namespace motley::rt {

enum class OnCtrlC : uint8_t { Die, Interrupt };

/// The runtime's handlers, installed for as long as this lives.
class SignalHandlers {
public:
  explicit SignalHandlers(OnCtrlC onCtrlC);
  ~SignalHandlers();
  SignalHandlers(const SignalHandlers&) = delete;
  SignalHandlers& operator=(const SignalHandlers&) = delete;
};

/// A fatal signal between these two waits for the second. They surround each flush, which a
/// handler would otherwise repeat.
void holdFatalSignals();
void releaseFatalSignals();

} // namespace motley::rt
