// The flags that choose a script's input and output.
#include "runtime/core/Flags.h"

#include "runtime/core/Error.h"
#include "runtime/core/Script.h"
#include "runtime/io/Input.h"
#include "runtime/io/Scanning.h"
#include "runtime/numskull/Print.h"
#include "runtime/numskull/Read.h"
#include "runtime/system/System.h"

#include <array>
#include <cerrno>
#include <charconv>
#include <optional>

namespace motley::rt {
namespace {

/// The descriptor that a path such as /dev/stdin or /dev/fd/3 stands for.
std::optional<int> descriptorNamed(std::string_view path) {
  if (path == "/dev/stdin") return StandardInput;
  if (path == "/dev/stdout") return StandardOutput;
  if (path == "/dev/stderr") return StandardError;
  for (std::string_view folder : {"/dev/fd/", "/proc/self/fd/"}) {
    if (!path.starts_with(folder)) continue;
    int descriptor = 0;
    auto [end, error] = std::from_chars(path.data() + folder.size(), endOf(path), descriptor);
    if (error == std::errc() && end == endOf(path)) return descriptor;
  }
  return std::nullopt;
}

/// A descriptor that is open already is used as it stands. Linux would open its file afresh, which
/// rewinds an input, empties a log and fails on a socket; other systems have no such paths.
Opened openOrShare(const char* path, Access access) {
  std::optional<int> descriptor = descriptorNamed(path);
  if (!descriptor) return openFile(path, access);
  return {*descriptor, isOpenFor(*descriptor, access) ? 0 : EBADF};
}

int openOrFail(const char* path, Access access) {
  auto [descriptor, error] = openOrShare(path, access);
  if (error != 0)
    failToRun({"cannot open '", path, "' for ", access == Access::Read ? "input" : "output", ": ",
               describeError(error)});
  return descriptor;
}

/// Opening the output empties it. A terminal or another device can safely be both read and written.
void refuseToEmptySources(const char* output, int input) {
  std::optional<FileIdentity> target = identityOf(output);
  if (!target) return;
  if (identityOf(scriptSources().front().name) == target)
    failToRun({"'", output, "' is the script itself; name another output with -o"});
  if (identityOf(input) == target)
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
  int source = input != nullptr ? openOrFail(input, Access::Read) : StandardInput;
  if (input != nullptr) {
    redirectInput(source, input);
    setInputFormat(asWords != nullptr ? InputFormat::WordsWithCommas : InputFormat::Bytes);
  }
  if (output == nullptr) return;
  refuseToEmptySources(output, source);
  printToFile(openOutput(openOrFail(output, Access::Write), output), alsoToConsole != nullptr);
}

} // namespace motley::rt
