// The signal handlers.
#include "runtime/core/Signals.h"

#include "runtime/core/Checks.h"
#include "runtime/core/Error.h"
#include "runtime/core/Output.h"
#include "runtime/core/Stack.h"

#include <array>
#include <unistd.h>

namespace motley::rt {

volatile std::sig_atomic_t motley_is_interrupted = 0;

namespace {

using Action = struct sigaction;
using Handler = void (*)(int, siginfo_t*, void*);

/// How long a dying script waits for a reader that takes no more output.
constexpr unsigned PatienceInSeconds = 3;
constexpr std::array HandledSignals{SIGINT, SIGTERM, SIGHUP, SIGPIPE, SIGXFSZ, SIGSEGV};

std::array<Action, SIGXFSZ + 1> earlierActions;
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
  motley_is_interrupted = 1;
}

void onFault(int signal, siginfo_t* info, void* /*context*/) {
  if (isInStackGuard(info->si_addr)) fail(0, {"too many calls are pending: the stack is full"});
  // Not the script's doing: whoever handled faults before sees this one.
  salvageOutput();
  sigaction(signal, &earlierActions[signal], nullptr);
  if (info->si_code <= 0) std::raise(signal); // It was sent, so returning will not repeat it.
}

/// Whoever started us with a signal ignored, as nohup does, wants it to stay so.
void handleUnlessIgnored(int signal, Handler handler) {
  if (earlierActions[signal].sa_handler != SIG_IGN) handle(signal, handler);
}

} // namespace

SignalHandlers::SignalHandlers(OnCtrlC onCtrlC) {
  motley_is_interrupted = 0;
  stack_t stack{.ss_sp = handlerStack.data(), .ss_size = handlerStack.size()};
  sigaltstack(&stack, &earlierHandlerStack);
  for (int signal : HandledSignals) sigaction(signal, nullptr, &earlierActions[signal]);

  handleUnlessIgnored(SIGINT, onCtrlC == OnCtrlC::Die ? onFatalSignal : onInterrupt);
  for (int signal : {SIGTERM, SIGHUP, SIGPIPE}) handleUnlessIgnored(signal, onFatalSignal);
  handle(SIGSEGV, onFault);
  // A file at its size limit is then a failed write like any other.
  std::signal(SIGXFSZ, SIG_IGN);
}

SignalHandlers::~SignalHandlers() {
  for (int signal : HandledSignals) sigaction(signal, &earlierActions[signal], nullptr);
  sigaltstack(&earlierHandlerStack, nullptr);
  motley_is_interrupted = 0;
}

void holdFatalSignals() { areHeld = 1; }

void releaseFatalSignals() {
  areHeld = 0;
  if (fatalSignal != 0) flushAndDie();
}

} // namespace motley::rt
