#include "Verdict.h"

#include "Comparison.h"
#include "Trial.h"
#include "motley/Support/Characters.h"
#include "motley/Support/Format.h"
#include "motley/Support/Source.h"
#include "motley/System/Reading.h"
#include "motley/System/Writing.h"

#include <llvm/ADT/SmallString.h>
#include <llvm/Support/CommandLine.h>
#include <llvm/Support/FileSystem.h>
#include <llvm/Support/Path.h>
#include <llvm/Support/StringSaver.h>

#include <cstring>

namespace motley::driver {
namespace {

namespace fs = llvm::sys::fs;
namespace path = llvm::sys::path;

/// A script is stopped once it has printed so much more than is expected.
constexpr size_t SpareOutputBytes = size_t{64} << 10;
constexpr size_t MaxErrorLines = 12;

/// A link that leads nowhere counts, so that it is reported.
bool isThere(const std::string& file) { return fs::exists(file) || fs::is_symlink_file(file); }

llvm::ErrorOr<std::string> readWhole(const std::string& file) {
  llvm::ErrorOr<std::string> bytes = regularFiles().read(file, MaxOutputBytes);
  if (bytes && bytes->size() > MaxOutputBytes)
    return std::make_error_code(std::errc::file_too_large);
  return bytes;
}

Verdict unreadable(const std::string& file, std::error_code error) {
  return failure(format("cannot read {}: {}", path::filename(file).str(), error.message()));
}

std::string indented(llvm::StringRef errors) {
  std::string text;
  for (size_t count = 0; count < MaxErrorLines && !errors.empty(); ++count) {
    auto [line, rest] = errors.split('\n');
    text += "\n  " + line.str();
    errors = rest;
  }
  return errors.empty() ? text : text + "\n  ...";
}

/// One script, and the files beside it.
class Test {
public:
  Test(const Invocation& invocation, const Input& script, bool updates)
      : invocation_(invocation), script_(script), updates_(updates) {}

  Verdict run() {
    std::string expectedPath = beside(script_.path, "out");
    if (!updates_ && !isThere(expectedPath))
      return failure(format("it has no {}; --update would write one", nameOf("out")));
    llvm::ErrorOr<std::string> expected =
        isThere(expectedPath) ? readWhole(expectedPath) : std::string();
    if (!expected) return unreadable(expectedPath, expected.getError());
    if (expected->starts_with("\177ELF") || fs::equivalent(expectedPath, script_.path))
      return failure(format("{} is a program, not what one prints", nameOf("out")));

    Trial trial = plan(expected->size());
    if (std::string flags = beside(script_.path, "args"); isThere(flags)) {
      llvm::ErrorOr<std::string> words = readWhole(flags);
      if (!words) return unreadable(flags, words.getError());
      trial.invocation.scriptFlags = splitFlags(decodeSaved(*words));
    }
    llvm::ErrorOr<Outcome> outcome = runTrial(trial);
    if (!outcome) return failure("it could not be started: " + outcome.getError().message());
    if (std::optional<std::string> fault = faultOf(*outcome))
      return failure(*fault + indented(outcome->errors));

    Comparison comparison = compareOutput(outcome->output, *expected);
    if (updates_ && (!comparison.matches || !isThere(expectedPath)))
      return write(expectedPath, outcome->output);
    if (!comparison.matches)
      return failure(format("its output differs from {} at {}", nameOf("out"), comparison.remark));
    return {true, comparison.remark.empty() ? "" : "apart from " + comparison.remark};
  }

private:
  std::string nameOf(llvm::StringRef extension) const {
    return beside(path::filename(script_.path), extension);
  }

  Trial plan(size_t expectedSize) const {
    std::string folder = path::parent_path(script_.path).str();
    Trial trial{invocation_, folder.empty() ? "." : folder,
                isThere(beside(script_.path, "in")) ? nameOf("in") : "/dev/null",
                updates_ ? MaxOutputBytes : (2 * expectedSize) + SpareOutputBytes};
    trial.invocation.command = Command::Run;
    trial.invocation.inputs = {{path::filename(script_.path).str(), script_.language}};
    return trial;
  }

  std::vector<const char*> splitFlags(llvm::StringRef text) {
    llvm::SmallVector<const char*> words;
    llvm::cl::TokenizeGNUCommandLine(text, saver_, words);
    for (const char*& word : words)
      if (std::string_view(word) == "{in}") word = saver_.save(nameOf("in")).data();
    return {words.begin(), words.end()};
  }

  /// What is wrong with the way that it ended. Too much output is left for the comparison to show.
  std::optional<std::string> faultOf(const Outcome& outcome) const {
    switch (outcome.ending) {
    case Outcome::Ending::TimedOut:
      return format("it was stopped after {} s; --timeout allows longer",
                    invocation_.timeoutInSeconds);
    case Outcome::Ending::Signalled: return format("it died: {}", strsignal(outcome.code));
    case Outcome::Ending::PrintedTooMuch:
      if (!updates_) return std::nullopt;
      return format("it was stopped after printing {} MiB", MaxOutputBytes >> 20);
    case Outcome::Ending::Exited: break;
    }
    bool mustFail = isThere(beside(script_.path, "err"));
    if (outcome.code == (mustFail ? Failure : Success)) return std::nullopt;
    if (outcome.code == Success)
      return format("it ended without the error that {} asks for", nameOf("err"));
    return format("it ended with status {}", outcome.code);
  }

  Verdict write(const std::string& file, std::string_view output) const {
    // In a folder that someone handed in, it could lead to any file.
    if (fs::is_symlink_file(file))
      return failure(format("{} is a link, and --update writes through none", nameOf("out")));
    // The error may be a new one, such as a typing error that keeps the script from starting.
    if (output.empty() && isThere(file) && isThere(beside(script_.path, "err")))
      return failure(
          format("it printed nothing before its error; if that is right, empty {}", nameOf("out")));
    if (std::error_code error = replaceFile(file, output, 0666))
      return failure(format("cannot write {}: {}", nameOf("out"), error.message()));
    return {true, "wrote " + nameOf("out")};
  }

  const Invocation& invocation_;
  const Input& script_;
  bool updates_;
  llvm::BumpPtrAllocator allocator_;
  llvm::StringSaver saver_{allocator_};
};

} // namespace

std::string beside(llvm::StringRef script, llvm::StringRef extension) {
  llvm::SmallString<128> sibling(script);
  path::replace_extension(sibling, extension);
  return sibling.str().str();
}

Verdict judge(const Invocation& invocation, const Input& script, bool updates) {
  return Test(invocation, script, updates).run();
}

} // namespace motley::driver
