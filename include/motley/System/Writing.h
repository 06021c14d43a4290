// Writing a file so that nobody ever sees half of it.
#pragma once

#include <csignal>
#include <string>
#include <string_view>
#include <system_error>

namespace motley {

/// While one lives, the signals that would end the process have to wait, so that whatever is
/// declared after it is cleaned up first.
class DeferredSignals {
public:
  DeferredSignals();
  DeferredSignals(const DeferredSignals&) = delete;
  DeferredSignals& operator=(const DeferredSignals&) = delete;
  ~DeferredSignals();

  /// Those that are held back: not the ones that the process ignores, handles or blocks.
  const sigset_t& signals() const { return signals_; }

private:
  sigset_t signals_{};
  sigset_t previousMask_{};
};

/// Retries what is short or interrupted, and waits for a descriptor that does not block.
std::error_code writeAll(int descriptor, std::string_view bytes);

/// Puts a complete new file in the place of `path`, or leaves all as it was. A link is followed,
/// and a device or a pipe is written to. The umask applies to `mode`.
std::error_code replaceFile(const std::string& path, std::string_view bytes, unsigned mode);

} // namespace motley
