// Handlers only note a signal or restore the modes; the rest is done in the wait for a key.
#include "Terminal.h"

#include <llvm/ADT/ArrayRef.h>
#include <llvm/ADT/STLExtras.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <poll.h>
#include <unistd.h>
#include <utility>

namespace motley::driver {
namespace {

/// These do nothing by default, or come only while another job has the terminal.
constexpr std::array HarmlessSignals{SIGCHLD, SIGURG, SIGTTIN, SIGTTOU};

std::array<volatile std::sig_atomic_t, NSIG> hasArrived;
volatile std::sig_atomic_t isRaw = 0;
termios usualModes;
std::array<struct sigaction, NSIG> editingActions;

bool take(int signal) { return std::exchange(hasArrived[signal], 0) != 0; }

sigset_t setOf(llvm::ArrayRef<int> signals) {
  sigset_t set;
  sigemptyset(&set);
  for (int signal : signals) sigaddset(&set, signal);
  return set;
}

void catchSignal(int signal);

/// Lets the signal do what it would have done, with the terminal as it was found.
void yieldTo(int signal) {
  int error = errno;
  if (std::exchange(isRaw, 0) != 0) tcsetattr(STDIN_FILENO, TCSANOW, &usualModes);
  std::signal(signal, SIG_DFL);
  std::raise(signal);
  // Only a stop comes back. An orphaned job is never stopped, and so gets no real SIGCONT.
  catchSignal(signal);
  hasArrived[SIGCONT] = 1;
  errno = error;
}

void catchSignal(int signal) {
  struct sigaction action{};
  action.sa_handler = yieldTo;
  action.sa_flags = SA_NODEFER | SA_RESTART;
  // If Ctrl-Z has stopped our parent first, the shell has already taken the terminal.
  action.sa_mask = setOf({SIGTTOU});
  sigaction(signal, &action, nullptr);
}

void makeRaw(EditLine* editor) {
  // A job in the background stops here, while the modes are still not its to restore.
  tcdrain(STDIN_FILENO);
  isRaw = 1;
  el_set(editor, EL_PREP_TERM, 0);
  el_set(editor, EL_PREP_TERM, 1);
}

} // namespace

void noteEditingSignals() {
  for (int signal : {SIGINT, SIGWINCH, SIGCONT})
    std::signal(signal, [](int which) { hasArrived[which] = 1; });
  for (int signal = 1; signal < NSIG; ++signal) sigaction(signal, nullptr, &editingActions[signal]);
}

EditingSignals::EditingSignals() {
  for (int signal = 1; signal < NSIG; ++signal)
    sigaction(signal, &editingActions[signal], &entryActions_[signal]);
}

EditingSignals::~EditingSignals() {
  for (int signal = 1; signal < NSIG; ++signal) sigaction(signal, &entryActions_[signal], nullptr);
}

bool takeCtrlC() { return take(SIGINT); }

RawTerminal::RawTerminal(EditLine* editor, const termios& usual) {
  usualModes = usual;
  take(SIGCONT); // One that came while an entry ran is stale.
  for (int signal = 1; signal < NSIG; ++signal) {
    struct sigaction action{};
    if (llvm::is_contained(HarmlessSignals, signal) || sigaction(signal, nullptr, &action) != 0 ||
        action.sa_handler != SIG_DFL)
      continue;
    catchSignal(signal);
    caught_.push_back(signal);
  }
  makeRaw(editor);
}

/// libedit has restored the modes at the end of the line.
RawTerminal::~RawTerminal() {
  isRaw = 0;
  for (int signal : caught_) std::signal(signal, SIG_DFL);
}

/// The signals are let in only during the wait, so that none is missed.
bool awaitKey(EditLine* editor) {
  sigset_t awaited = setOf({SIGINT, SIGWINCH, SIGCONT, SIGTSTP});
  sigset_t usual;
  sigprocmask(SIG_BLOCK, &awaited, &usual);
  pollfd request{.fd = STDIN_FILENO, .events = POLLIN};
  while (hasArrived[SIGINT] == 0) {
    if (take(SIGWINCH)) el_resize(editor);
    if (take(SIGCONT)) {
      makeRaw(editor);
      el_set(editor, EL_REFRESH);
    }
    if (ppoll(&request, 1, nullptr, &usual) >= 0 || errno != EINTR) break;
  }
  sigprocmask(SIG_SETMASK, &usual, nullptr);
  return hasArrived[SIGINT] == 0;
}

} // namespace motley::driver
