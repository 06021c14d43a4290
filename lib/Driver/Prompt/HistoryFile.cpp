// Each line is appended as it is entered, so a prompt that is killed loses nothing. libedit's own
// files are not plain text, and are written whole, so that the last prompt to end would win.
#include "HistoryFile.h"

#include "UserFolder.h"
#include "motley/Support/Characters.h"
#include "motley/System/Writing.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

#include <chrono>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace motley::driver {
namespace {

namespace fs = llvm::sys::fs;

constexpr size_t MaxLineBytes = size_t{16} << 10;
constexpr size_t MaxFileBytes = size_t{256} << 10;
/// What is read, and what a full file is cut down to. The gap makes that rare.
constexpr size_t KeptBytes = MaxFileBytes / 2;
constexpr mode_t OwnerOnly = 0600;
/// Only a prompt that has been suspended holds the lock for longer, and then we go on without it.
constexpr std::chrono::milliseconds LockPatience{500};

bool isWorthKeeping(llvm::StringRef line) {
  std::string text = line.str();
  std::ranges::replace(text, '\t', ' ');
  return !line.trim().empty() && line.size() <= MaxLineBytes && escapeControls(text) == text;
}

/// The file, open for as long as this lives. If it cannot be used, it is empty and stays so.
class OpenHistory {
public:
  OpenHistory() {
    std::optional<std::string> folder = privateFolder("XDG_STATE_HOME", ".local/state");
    if (!folder) return;
    path_ = *folder + "/history";
    // Cutting the history down replaces its file, so the lock has to be on another.
    lock_ = open(path_ + ".lock");
    if (lock_ >= 0) std::ignore = fs::tryLockFile(lock_, LockPatience);
    file_ = open(path_);
  }
  OpenHistory(const OpenHistory&) = delete;
  OpenHistory& operator=(const OpenHistory&) = delete;
  ~OpenHistory() {
    for (int descriptor : {file_, lock_})
      if (descriptor >= 0) ::close(descriptor);
  }

  std::vector<std::string> latestLines() const {
    std::string text = lastBytes(KeptBytes);
    llvm::StringRef whole = size() > KeptBytes ? llvm::StringRef(text).split('\n').second : text;
    std::vector<std::string> lines;
    for (llvm::StringRef line : llvm::split(whole, '\n'))
      if (line.consume_back("\r"); isWorthKeeping(line)) lines.push_back(line.str());
    if (std::ssize(lines) > HistoryLength) lines.erase(lines.begin(), lines.end() - HistoryLength);
    return lines;
  }

  void append(llvm::StringRef line) const {
    if (file_ < 0) return;
    if (size() + line.size() + 2 > MaxFileBytes) {
      std::vector<std::string> lines = latestLines();
      lines.push_back(line.str());
      std::ignore = replaceFile(path_, llvm::join(lines, "\n") + '\n', OwnerOnly);
      return;
    }
    // A full disk, or an editor, may have left the last line without its end.
    bool startsLine = size() == 0 || lastBytes(1) == "\n";
    std::ignore = writeAll(file_, (startsLine ? "" : "\n") + line.str() + '\n');
  }

private:
  /// Gives -1 for all but a regular file that only the user can read.
  static int open(const std::string& path) {
    int descriptor = ::open(
        path.c_str(), O_RDWR | O_APPEND | O_CREAT | O_CLOEXEC | O_NONBLOCK | O_NOCTTY, OwnerOnly);
    if (descriptor < 0) return -1;
    fs::file_status status;
    if (!fs::status(descriptor, status) && fs::is_regular_file(status) &&
        status.getUser() == geteuid() && fchmod(descriptor, OwnerOnly) == 0)
      return descriptor;
    ::close(descriptor);
    return -1;
  }

  size_t size() const {
    fs::file_status status;
    return fs::status(file_, status) ? 0 : status.getSize();
  }

  std::string lastBytes(size_t count) const {
    size_t end = size();
    std::string bytes(std::min(count, end), '\0');
    ssize_t got = pread(file_, bytes.data(), bytes.size(), static_cast<off_t>(end - bytes.size()));
    bytes.resize(std::max<ssize_t>(got, 0));
    return bytes;
  }

  std::string path_;
  int lock_ = -1;
  int file_ = -1;
};

} // namespace

std::vector<std::string> loadHistory() { return OpenHistory().latestLines(); }

void saveInHistory(llvm::StringRef line) {
  if (isWorthKeeping(line)) OpenHistory().append(line);
}

} // namespace motley::driver
