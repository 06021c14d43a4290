// Phase times, and the progress line. A timer's signal prints that, so no thread is needed.
#include "PhaseClock.h"

#include "Console.h"

#include <algorithm>
#include <csignal>
#include <sys/time.h>

namespace motley::driver {
namespace {

using std::chrono::microseconds;

constexpr microseconds Patience = std::chrono::seconds(1);
constexpr std::string_view EraseLine = "\r\x1b[K";

/// Changed only while the timer is off.
std::string_view announcedPhase;
volatile std::sig_atomic_t isShowing = 0;

void showPhase(int /*signal*/) {
  int interruptedErrno = errno;
  for (std::string_view part :
       {std::string_view("\rmotley: "), announcedPhase, std::string_view("...")})
    printError(part);
  isShowing = 1;
  errno = interruptedErrno;
}

/// A delay of zero turns the timer off.
void setTimer(microseconds delay) {
  itimerval timer{.it_value = {.tv_sec = delay / std::chrono::seconds(1),
                               .tv_usec = (delay % std::chrono::seconds(1)).count()}};
  setitimer(ITIMER_REAL, &timer, nullptr);
}

} // namespace

void PhaseClock::remark(std::string_view text) const {
  if (showTimes_) printError(format("{:15}{}\n", "", text));
}

PhaseClock::Phase::Phase(PhaseClock& clock, std::string_view name, bool isAnnounced)
    : clock_(clock), name_(name), isAnnounced_(isAnnounced && errorsGoToCapableTerminal()) {
  if (!isAnnounced_) return;
  announcedPhase = name;
  std::signal(SIGALRM, showPhase);
  setTimer(std::max(Patience - duration_cast<microseconds>(clock.announcedTime_), microseconds(1)));
}

PhaseClock::Phase::~Phase() {
  Clock::duration taken = Clock::now() - start_;
  if (isAnnounced_) {
    setTimer({});
    std::signal(SIGALRM, SIG_DFL);
    if (isShowing != 0) printError(EraseLine);
    isShowing = 0;
    clock_.announcedTime_ += taken;
  }
  if (clock_.showTimes_)
    printError(format("{:10.2f} ms  {}\n", std::chrono::duration<double, std::milli>(taken).count(),
                      name_));
}

} // namespace motley::driver
