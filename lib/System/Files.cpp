// The system calls on files. One is replaced by writing another beside it and renaming that.
#include "motley/System/Files.h"

#include "../Support/Decoding.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/SmallString.h>
#include <llvm/Support/Error.h>
#include <llvm/Support/FileSystem.h>
#include <llvm/Support/Path.h>
#include <llvm/Support/Process.h>

#include <algorithm>
#include <array>
#include <climits>
#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

namespace motley {
namespace {

namespace fs = llvm::sys::fs;

/// After a read or write that failed: whether to try it again, once the descriptor is ready.
bool awaitRetry(int descriptor, short events) {
  if (errno != EAGAIN) return errno == EINTR;
  pollfd request{.fd = descriptor, .events = events};
  return ::poll(&request, 1, -1) >= 0 || errno == EINTR;
}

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

std::string pathBeside(llvm::StringRef file, llvm::StringRef name) {
  llvm::SmallString<128> path;
  if (!llvm::sys::path::is_absolute(name)) path = llvm::sys::path::parent_path(file);
  llvm::sys::path::append(path, name);
  return std::string(path);
}

/// The real path of the file that a link leads to. Nothing if `path` is no link.
std::optional<std::string> targetOf(llvm::StringRef path) {
  llvm::SmallString<128> real;
  if (!fs::is_symlink_file(path) || fs::real_path(path, real)) return std::nullopt;
  return std::string(real);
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

std::error_code readUpTo(int descriptor, size_t limit, std::string& bytes) {
  while (bytes.size() <= limit) {
    size_t filled = bytes.size();
    size_t wanted = std::clamp<size_t>(filled, 4096, 1 << 16);
    bytes.resize(filled + wanted);
    ssize_t count = ::read(descriptor, &bytes[filled], wanted);
    bytes.resize(filled + std::max<ssize_t>(count, 0));
    if (count == 0) break;
    if (count < 0 && !awaitRetry(descriptor, POLLIN)) return llvm::errnoAsErrorCode();
  }
  return {};
}

std::error_code writeAll(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    ssize_t count = ::write(descriptor, bytes.data(), bytes.size());
    if (count >= 0)
      bytes.remove_prefix(count);
    else if (!awaitRetry(descriptor, POLLOUT))
      return llvm::errnoAsErrorCode();
  }
  return {};
}

llvm::ErrorOr<std::optional<std::string>> firstLineOfText(const std::string& path) {
  constexpr size_t SampleSize = 4096;
  int descriptor = ::open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor < 0) return llvm::errnoAsErrorCode();
  std::string bytes;
  std::error_code error = readUpTo(descriptor, SampleSize, bytes);
  ::close(descriptor);
  if (error) return error;

  Content content = classifyContent(bytes);
  if (bytes.empty() || content == Content::Executable || content == Content::Binary)
    return std::nullopt;
  std::string text = (content == Content::Utf16 ? decodeUtf16(bytes) : decodeUtf8(bytes)).text;
  return text.substr(0, text.find('\n'));
}

std::string findBeside(std::string_view file, std::string_view name) {
  std::string near = pathBeside(file, name);
  std::optional<std::string> target = fs::exists(near) ? std::nullopt : targetOf(file);
  if (!target) return near;
  std::string far = pathBeside(*target, name);
  return fs::exists(far) ? far : near;
}

std::string describeLinks(std::span<const std::string> files) {
  std::string description;
  for (const std::string& file : files) {
    std::optional<std::string> target = targetOf(file);
    description += target.value_or("") + '\0';
    if (!target) continue;
    std::string folder = target->substr(0, target->rfind('/') + 1);
    for (llvm::StringRef name : files)
      if (name.consume_front(folder)) description += findBeside(file, name) + '\0';
  }
  return description;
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
