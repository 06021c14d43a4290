// A file is replaced by writing another beside it and renaming that.
#include "motley/System/Writing.h"

#include "runtime/system/System.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/Support/Error.h>
#include <llvm/Support/FileSystem.h>
#include <llvm/Support/Path.h>
#include <llvm/Support/Process.h>

#include <array>
#include <climits>
#include <fcntl.h>
#include <unistd.h>

namespace motley {
namespace {

namespace fs = llvm::sys::fs;

std::error_code writeAndClose(int descriptor, std::string_view bytes) {
  std::error_code error = writeAll(descriptor, bytes);
  if (::close(descriptor) != 0 && !error) return llvm::errnoAsErrorCode();
  return error;
}

/// A name beside `target` that begins like it, yet is not too long for the file system.
std::string draftNameFor(llvm::StringRef target) {
  constexpr size_t LongestStem = 100;
  llvm::StringRef name = llvm::sys::path::filename(target);
  return (target.drop_back(name.size()) + name.take_front(LongestStem) + ".part" +
          llvm::Twine(llvm::sys::Process::GetRandomNumber()))
      .str();
}

/// Unlike realpath, it takes a link to a file that is yet to be made.
std::error_code followLinks(std::string& path) {
  constexpr int MaxLinks = 40;
  for (int followed = 0; followed < MaxLinks; ++followed) {
    std::array<char, PATH_MAX> bytes{};
    ssize_t size = ::readlink(path.c_str(), bytes.data(), bytes.size());
    if (size < 0) return {};
    std::string next(bytes.data(), size);
    path = next.starts_with('/') ? next : path.substr(0, path.rfind('/') + 1) + next;
  }
  return std::make_error_code(std::errc::too_many_symbolic_link_levels);
}

bool wouldEndProcess(int signal) {
  constexpr std::array Harmless{SIGCHLD, SIGCONT, SIGSTOP, SIGTSTP,
                                SIGTTIN, SIGTTOU, SIGURG,  SIGWINCH};
  struct sigaction action{};
  return !llvm::is_contained(Harmless, signal) && sigaction(signal, nullptr, &action) == 0 &&
         action.sa_handler == SIG_DFL;
}

} // namespace

DeferredSignals::DeferredSignals() {
  sigprocmask(SIG_BLOCK, nullptr, &previousMask_);
  sigemptyset(&signals_);
  for (int signal = 1; signal < NSIG; ++signal)
    if (wouldEndProcess(signal) && sigismember(&previousMask_, signal) == 0)
      sigaddset(&signals_, signal);
  sigprocmask(SIG_BLOCK, &signals_, nullptr);
}

DeferredSignals::~DeferredSignals() { sigprocmask(SIG_SETMASK, &previousMask_, nullptr); }

std::error_code writeAll(int descriptor, std::string_view bytes) {
  return {rt::writeFully(descriptor, bytes), std::generic_category()};
}

std::error_code replaceFile(const std::string& path, std::string_view bytes, unsigned mode) {
  if (fs::file_status status; !fs::status(path, status) && !fs::is_regular_file(status)) {
    int descriptor = ::open(path.c_str(), O_WRONLY | O_CLOEXEC);
    return descriptor < 0 ? llvm::errnoAsErrorCode() : writeAndClose(descriptor, bytes);
  }
  std::string target = path;
  if (std::error_code error = followLinks(target)) return error;

  DeferredSignals deferred;
  std::string draft = draftNameFor(target);
  int descriptor = ::open(draft.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
  if (descriptor < 0) return llvm::errnoAsErrorCode();
  std::error_code error = writeAndClose(descriptor, bytes);
  if (!error) error = fs::rename(draft, target);
  if (error) ::unlink(draft.c_str());
  return error;
}

} // namespace motley
