// The command test: finds scripts that have an expected output, runs each, and reports.
#include "Commands.h"
#include "Console.h"
#include "Diagnostics.h"
#include "Verdict.h"
#include "motley/Support/Characters.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/FileSystem.h>
#include <llvm/Support/Path.h>

#include <set>

namespace motley::driver {
namespace {

namespace fs = llvm::sys::fs;
namespace path = llvm::sys::path;

class Suite {
public:
  explicit Suite(const Invocation& invocation) : invocation_(invocation) {}

  ExitStatus run() {
    for (const Input& input : invocation_.inputs) {
      if (fs::is_directory(input.path))
        search(input.path, input.language);
      else if (!fs::is_regular_file(input.path))
        report(input.path, failure("there is no such script or folder"));
      else
        test(input);
    }
    if (passed_ + failed_ == 0) {
      complain(diag::NoTests);
      return Failure;
    }
    print(format("{} passed, {} failed{}", passed_, failed_,
                 untested_ == 0 ? "" : format(", {} with no .out file", untested_)));
    return failed_ > 0 || hasOutputFailed_ ? Failure : Success;
  }

private:
  /// In order of name. Hidden files, and links to folders, are passed over.
  void search(const std::string& folder, const Language* language) {
    std::set<std::string> entries;
    std::error_code error;
    for (fs::directory_iterator at(folder, error, false), end; !error && at != end;
         at.increment(error))
      if (!path::filename(at->path()).starts_with("."))
        entries.insert(path::remove_leading_dotslash(at->path()).str());
    if (error) report(folder, failure("cannot read it: " + error.message()));

    std::set<std::string> claimed;
    for (const std::string& entry : entries) {
      if (hasOutputFailed_) return;
      const Language* own = languageOfFile(entry);
      if (fs::is_directory(entry)) {
        if (!fs::is_symlink_file(entry)) search(entry, language);
      } else if (own != nullptr && !entries.contains(beside(entry, "out"))) {
        ++untested_;
      } else if (own != nullptr) {
        claimed.insert(beside(entry, "out"));
        test({entry, language != nullptr ? language : own});
      }
    }
    for (const std::string& entry : entries)
      if (entry.ends_with(".out") && !claimed.contains(entry) && !fs::can_execute(entry))
        print(format("note {}: no script of that name is beside it", entry));
  }

  /// Scripts of one name in several languages share a .out file, which only the first may renew.
  void test(const Input& script) {
    bool isFirst = expectations_.insert(beside(script.path, "out")).second;
    report(script.path, judge(invocation_, script, invocation_.updatesExpectations && isFirst));
  }

  void report(const std::string& script, const Verdict& verdict) {
    ++(verdict.hasPassed ? passed_ : failed_);
    print(format("{} {}{}{}", verdict.hasPassed ? "ok  " : "FAIL", escapeControls(script),
                 verdict.remark.empty() ? "" : ": ", verdict.remark));
  }

  void print(llvm::StringRef lines) {
    std::string text;
    for (llvm::StringRef line : llvm::split(lines, '\n')) text += escapeControls(line) + '\n';
    hasOutputFailed_ = hasOutputFailed_ || printOutput(text) != Success;
  }

  const Invocation& invocation_;
  std::set<std::string> expectations_;
  size_t passed_ = 0;
  size_t failed_ = 0;
  size_t untested_ = 0;
  bool hasOutputFailed_ = false;
};

} // namespace

ExitStatus testScripts(const Invocation& invocation) { return Suite(invocation).run(); }

} // namespace motley::driver
