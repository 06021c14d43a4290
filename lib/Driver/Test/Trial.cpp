#include "Trial.h"

#include "Commands.h"
#include "Console.h"
#include "Diagnostics.h"
#include "motley/System/Reading.h"

#include <llvm/ADT/ScopeExit.h>
#include <llvm/Support/Errno.h>
#include <llvm/Support/Error.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <csignal>
#include <cstring>
#include <fcntl.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

namespace motley::driver {
namespace {

using Clock = std::chrono::steady_clock;
using Ending = Outcome::Ending;

constexpr size_t MaxErrorBytes = 4096;
constexpr rlim_t MaxAddressSpace = rlim_t{4} << 30;
/// No script ends with this, so a test that expects an error cannot pass by it.
constexpr int CouldNotStart = Misuse;

void lowerLimit(int resource, rlim_t most) {
  rlimit limit{};
  getrlimit(resource, &limit);
  limit.rlim_cur = std::min(limit.rlim_cur, most);
  setrlimit(resource, &limit);
}

[[noreturn]] void becomeScript(const Trial& trial, int output, int errors) {
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  dup2(output, STDOUT_FILENO);
  dup2(errors, STDERR_FILENO);
  int input = chdir(trial.folder.c_str()) == 0 ? open(trial.inputPath.c_str(), O_RDONLY) : -1;
  if (input < 0) {
    complain(diag::UnreadableTestFile, trial.inputPath, std::strerror(errno));
    std::_Exit(CouldNotStart);
  }
  dup2(input, STDIN_FILENO);
  lowerLimit(RLIMIT_FSIZE, MaxOutputBytes);
  // AddressSanitizer reserves terabytes.
  if (!__has_feature(address_sanitizer)) {
    auto memory = static_cast<rlim_t>(sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGESIZE));
    lowerLimit(RLIMIT_AS, std::min(MaxAddressSpace, memory / 2));
  }
  std::_Exit(runScript(trial.invocation));
}

/// Keeps no more than `limit` bytes, and stops watching a pipe that has ended.
void takeFrom(pollfd& pipe, std::string& kept, size_t limit) {
  if (pipe.revents == 0) return;
  llvm::ErrorOr<std::string> bytes = readSome(pipe.fd);
  if (bytes && !bytes->empty())
    kept.append(*bytes, 0, limit - kept.size());
  else
    pipe.fd = -1;
}

/// Until both pipes end, as they do when the script does, or it has to be stopped.
Outcome collect(const Trial& trial, int output, int errors) {
  using Milliseconds = std::chrono::duration<double, std::milli>;
  Outcome outcome;
  Clock::time_point start = Clock::now();
  std::array<pollfd, 2> pipes{{{output, POLLIN}, {errors, POLLIN}}};
  while (outcome.ending == Ending::Exited && (pipes[0].fd >= 0 || pipes[1].fd >= 0)) {
    double left =
        (trial.invocation.timeoutInSeconds * 1000) - Milliseconds(Clock::now() - start).count();
    if (left <= 0) {
      outcome.ending = Ending::TimedOut;
    } else if (poll(pipes.data(), pipes.size(), static_cast<int>(std::min(left + 1, 1e6))) > 0) {
      takeFrom(pipes[0], outcome.output, trial.outputLimit + 1);
      takeFrom(pipes[1], outcome.errors, MaxErrorBytes);
      if (outcome.output.size() > trial.outputLimit) outcome.ending = Ending::PrintedTooMuch;
    }
  }
  return outcome;
}

} // namespace

llvm::ErrorOr<Outcome> runTrial(const Trial& trial) {
  std::array output{-1, -1};
  std::array errors{-1, -1};
  auto closePipes = llvm::make_scope_exit([&] {
    for (int end : {output[0], output[1], errors[0], errors[1]})
      if (end >= 0) close(end);
  });
  // If it were ignored, the status would be lost.
  std::signal(SIGCHLD, SIG_DFL);
  pid_t child = pipe(output.data()) == 0 && pipe(errors.data()) == 0 ? fork() : -1;
  if (child < 0) return llvm::errnoAsErrorCode();
  if (child == 0) becomeScript(trial, output[1], errors[1]);
  close(std::exchange(output[1], -1));
  close(std::exchange(errors[1], -1));

  Outcome outcome = collect(trial, output[0], errors[0]);
  if (outcome.ending != Ending::Exited) kill(child, SIGKILL);
  int status = 0;
  llvm::sys::RetryAfterSignal(-1, ::waitpid, child, &status, 0);
  if (outcome.ending == Ending::Exited && WIFSIGNALED(status)) outcome.ending = Ending::Signalled;
  outcome.code = WIFSIGNALED(status) ? WTERMSIG(status) : WEXITSTATUS(status);
  return outcome;
}

} // namespace motley::driver
