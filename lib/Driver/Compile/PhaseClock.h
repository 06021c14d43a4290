// Tells the user where the compiler's time goes.
#pragma once

#include <chrono>
#include <string_view>

namespace motley::driver {

/// Times the phases of one compilation for `--time`. Once the compilation has taken a second, it
/// also names the current phase on a terminal, and erases the name when the phase ends.
class PhaseClock {
public:
  explicit PhaseClock(bool showTimes) : showTimes_(showTimes) {}

  /// Gives what `work` gives.
  template <typename Work>
  auto compiling(std::string_view name, Work work) {
    Phase phase(*this, name, mayAnnounce_);
    return work();
  }
  /// The same for work that may use the terminal itself, and so is never named there.
  template <typename Work>
  auto quietly(std::string_view name, Work work) {
    Phase phase(*this, name, /*isAnnounced=*/false);
    return work();
  }
  /// Adds a line to the times, if they are shown.
  void remark(std::string_view text) const;
  void stopAnnouncing() { mayAnnounce_ = false; }

private:
  using Clock = std::chrono::steady_clock;

  class Phase {
  public:
    Phase(PhaseClock& clock, std::string_view name, bool isAnnounced);
    ~Phase();

  private:
    PhaseClock& clock_;
    std::string_view name_;
    bool isAnnounced_;
    Clock::time_point start_ = Clock::now();
  };

  bool showTimes_;
  bool mayAnnounce_ = true;
  Clock::duration announcedTime_{};
};

} // namespace motley::driver
