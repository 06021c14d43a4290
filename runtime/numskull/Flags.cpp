// The flags that choose a script's input and output.
#include "runtime/core/Flags.h"

#include "runtime/core/Error.h"
#include "runtime/core/Script.h"
#include "runtime/io/Input.h"
#include "runtime/numskull/Print.h"
#include "runtime/numskull/Read.h"

#include <array>
#include <cerrno>
#include <charconv>
#include <cstring>
#include <fcntl.h>
#include <optional>
#include <sys/stat.h>
#include <unistd.h>

namespace motley::rt {
namespace {

/// The descriptor that a path such as /dev/stdin or /dev/fd/3 stands for.
std::optional<int> descriptorNamed(std::string_view path) {
  if (path == "/dev/stdin") return STDIN_FILENO;
  if (path == "/dev/stdout") return STDOUT_FILENO;
  if (path == "/dev/stderr") return STDERR_FILENO;
  for (std::string_view folder : {"/dev/fd/", "/proc/self/fd/"}) {
    if (!path.starts_with(folder)) continue;
    int descriptor = 0;
    auto [end, error] = std::from_chars(path.begin() + folder.size(), path.end(), descriptor);
    if (error == std::errc() && end == path.end()) return descriptor;
  }
  return std::nullopt;
}

/// Like `open`, but a descriptor that is open already is used as it stands. Linux would open its
/// file afresh, which rewinds an input, empties a log and fails on a socket.
int openOrShare(const char* path, int mode) {
  std::optional<int> descriptor = descriptorNamed(path);
  if (!descriptor) return open(path, mode | O_CLOEXEC, 0666);
  int flags = fcntl(*descriptor, F_GETFL);
  int access = flags & O_ACCMODE;
  if (flags >= 0 && (access == O_RDWR || access == (mode & O_ACCMODE))) return *descriptor;
  errno = EBADF;
  return -1;
}

int openOrFail(const char* path, int mode, std::string_view purpose) {
  int descriptor = openOrShare(path, mode);
  int error = descriptor < 0 ? errno : 0;
  // A folder opens for reading, and would fail only once the script had started.
  if (struct stat status{}; error == 0 && fstat(descriptor, &status) == 0)
    if (S_ISDIR(status.st_mode)) error = EISDIR;
  if (error != 0) failToRun({"cannot open '", path, "' for ", purpose, ": ", std::strerror(error)});
  return descriptor;
}

/// Opening the output empties it. A terminal or another device can safely be both read and written.
void refuseToEmptySources(const char* output, int input) {
  struct stat target{};
  if (stat(output, &target) != 0 || !S_ISREG(target.st_mode)) return;
  struct stat source{};
  auto isTarget = [&] { return source.st_dev == target.st_dev && source.st_ino == target.st_ino; };
  if (stat(scriptSources().front().name, &source) == 0 && isTarget())
    failToRun({"'", output, "' is the script itself; name another output with -o"});
  if (fstat(input, &source) == 0 && isTarget())
    failToRun({"'", output, "' is also the input; name another output with -o"});
}

} // namespace

extern "C" void motley_numskull_take_flags() {
  const char* input = nullptr;
  const char* asWords = nullptr;
  const char* output = nullptr;
  const char* alsoToConsole = nullptr;
  takeFlags(std::to_array<Flag>({
      {"-i -I --input", "FILE", "Read FILE, one byte at a time, not standard input", &input},
      {"-t -T --type", "", "Read the -i file as numbers, not bytes", &asWords},
      {"-o -O --output", "FILE", "Write to FILE, not standard output", &output},
      {"-c -C --console", "", "With -o, write to standard output as well", &alsoToConsole},
  }));

  // The input comes first, so that a mistake in its name does not empty the output file.
  int source = input != nullptr ? openOrFail(input, O_RDONLY, "input") : STDIN_FILENO;
  if (input != nullptr) {
    redirectInput(source, input);
    setInputFormat(asWords != nullptr ? InputFormat::WordsWithCommas : InputFormat::Bytes);
  }
  if (output == nullptr) return;
  refuseToEmptySources(output, source);
  printToFile(openOutput(openOrFail(output, O_WRONLY | O_CREAT | O_TRUNC, "output"), output),
              alsoToConsole != nullptr);
}

} // namespace motley::rt
