// The signal handlers.
#include "runtime/core/Checks.h"
#include "runtime/core/Error.h"
#include "runtime/core/Witness.h"
#include "runtime/io/Output.h"
#include "runtime/system/System.h"
#include "runtime/system/posix/Stack.h"

#include <array>
#include <cerrno>
#include <csignal>
#include <ctime>
#include <optional>
#include <sys/resource.h>
#include <unistd.h>

namespace motley::rt {

namespace {

using Action = struct sigaction;
using Handler = void (*)(int, siginfo_t*, void*);

/// How long a dying script waits for a reader that takes no more output.
constexpr unsigned PatienceInSeconds = 3;
/// How long before a CPU limit kills the script its output stops being buffered.
constexpr long NoticeInNanoseconds = 100'000'000;
/// The clock that Linux holds a CPU limit against: CPUCLOCK_PROF of this process, which its headers
/// do not name. It counts whole ticks, and on a busy machine may run well ahead of the exact one.
constexpr clockid_t ChargedTime = -8;

/// Empty for a signal that is left alone.
std::array<std::optional<Action>, NSIG> earlierActions;
std::optional<timer_t> cpuTimer;
stack_t earlierHandlerStack;
std::array<char, size_t{64} << 10> handlerStack;

volatile std::sig_atomic_t areHeld = 0;
volatile std::sig_atomic_t fatalSignal = 0;

/// Without SA_RESTART, so that a read which is waiting comes back.
void handle(int signal, Handler handler) {
  Action action{};
  action.sa_sigaction = handler;
  action.sa_flags = SA_SIGINFO | SA_ONSTACK | SA_NODEFER;
  sigaction(signal, &action, nullptr);
}

[[noreturn]] void die() {
  std::signal(fatalSignal, SIG_DFL);
  std::raise(fatalSignal);
  _exit(128 + fatalSignal);
}

[[noreturn]] void flushAndDie() {
  salvageOutput();
  if (witness != nullptr) witness->beforeDying(fatalSignal);
  die();
}

void onFatalSignal(int signal, siginfo_t* /*info*/, void* /*context*/) {
  if (fatalSignal != 0) return;
  fatalSignal = signal;
  handle(SIGALRM, [](int, siginfo_t*, void*) { die(); });
  alarm(PatienceInSeconds);
  if (areHeld == 0) flushAndDie();
}

void onInterrupt(int /*signal*/, siginfo_t* /*info*/, void* /*context*/) {
  motley_core_is_interrupted = 1;
}

void onCpuLimit(int signal, siginfo_t* info, void* context) {
  if (info->si_code != SI_TIMER) return onFatalSignal(signal, info, context);
  int interruptedErrno = errno;
  stopBuffering();
  if (areHeld == 0 && fatalSignal == 0) {
    holdFatalSignals();
    writeEarly();
    releaseFatalSignals();
  }
  errno = interruptedErrno;
}

void restore(int signal) {
  if (const std::optional<Action>& earlier = earlierActions[signal])
    sigaction(signal, &*earlier, nullptr);
}

void onFault(int signal, siginfo_t* info, void* context) {
  bool wasSent = info->si_code <= 0;
  if (wasSent) return onFatalSignal(signal, info, context);
  if (signal == SIGSEGV && isInStackGuard(info->si_addr))
    fail(0, {"too many calls are pending: the stack is full"});
  // Not the script's doing. Returning repeats the fault, for whoever handled it before.
  salvageOutput();
  restore(signal);
}

/// Null for the signals that do not end a process, or cannot be caught.
Handler handlerFor(int signal, OnCtrlC onCtrlC) {
  switch (signal) {
  case SIGCHLD:
  case SIGCONT:
  case SIGKILL:
  case SIGSTOP:
  case SIGTSTP:
  case SIGTTIN:
  case SIGTTOU:
  case SIGURG:
  case SIGWINCH: return nullptr;
  case SIGBUS:
  case SIGFPE:
  case SIGILL:
  case SIGSEGV: return onFault;
  case SIGINT: return onCtrlC == OnCtrlC::Die ? onFatalSignal : onInterrupt;
  case SIGXCPU: return onCpuLimit;
  // A file at its size limit is then a failed write like any other.
  case SIGXFSZ: return [](int, siginfo_t*, void*) {};
  default: return onFatalSignal;
  }
}

/// Whoever started us with a signal ignored, as nohup does, wants it to stay so. A profiler keeps
/// its signal too.
bool isSpokenFor(int signal, const Action& action) {
  if (signal == SIGPROF) return action.sa_handler != SIG_DFL;
  return action.sa_handler == SIG_IGN && signal != SIGSEGV;
}

/// A hard limit on CPU time, which `ulimit -t` sets, ends in SIGKILL. So a timer gives notice.
void watchCpuLimit() {
  rlimit limit{};
  if (getrlimit(RLIMIT_CPU, &limit) != 0 || limit.rlim_max == RLIM_INFINITY) return;
  sigevent event{.sigev_signo = SIGXCPU, .sigev_notify = SIGEV_SIGNAL};
  timer_t timer{};
  if (timer_create(ChargedTime, &event, &timer) != 0) return;
  cpuTimer = timer;
  itimerspec when{.it_value = {.tv_sec = static_cast<time_t>(limit.rlim_max - 1),
                               .tv_nsec = 1'000'000'000 - NoticeInNanoseconds}};
  timer_settime(timer, TIMER_ABSTIME, &when, nullptr);
}

} // namespace

SignalHandlers::SignalHandlers(OnCtrlC onCtrlC) {
  motley_core_is_interrupted = 0;
  stack_t stack{.ss_sp = handlerStack.data(), .ss_size = handlerStack.size()};
  sigaltstack(&stack, &earlierHandlerStack);
  for (int signal = 1; signal < NSIG; ++signal) {
    Handler handler = handlerFor(signal, onCtrlC);
    Action earlier{};
    // The C library refuses the few that it keeps for itself.
    if (handler == nullptr || sigaction(signal, nullptr, &earlier) != 0) continue;
    if (isSpokenFor(signal, earlier)) continue;
    earlierActions[signal] = earlier;
    handle(signal, handler);
  }
  watchCpuLimit();
}

SignalHandlers::~SignalHandlers() {
  if (cpuTimer) timer_delete(*cpuTimer);
  cpuTimer.reset();
  for (int signal = 1; signal < NSIG; ++signal) restore(signal);
  earlierActions.fill(std::nullopt);
  sigaltstack(&earlierHandlerStack, nullptr);
  motley_core_is_interrupted = 0;
}

void holdFatalSignals() { areHeld = 1; }

void releaseFatalSignals() {
  areHeld = 0;
  if (fatalSignal != 0) flushAndDie();
}

} // namespace motley::rt
