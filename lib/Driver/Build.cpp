// The command build: where the program goes, what it may overwrite, and the steps that make it.
#include "Commands.h"
#include "Compile/Job.h"
#include "Compile/Messages.h"
#include "Console.h"
#include "Diagnostics.h"
#include "motley/Backend/Linker.h"
#include "motley/Backend/Page.h"
#include "motley/Backend/Parts.h"
#include "motley/System/Reading.h"
#include "motley/System/Writing.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/FileSystem.h>
#include <llvm/Support/Path.h>

namespace motley::driver {
namespace {

std::string outputPathOf(const Invocation& invocation) {
  if (!invocation.output.empty()) return invocation.output;
  const std::string& input = invocation.inputs.front().path;
  std::string stem = input == "-" ? "" : llvm::sys::path::stem(input).str();
  std::string suffix(invocation.objectOnly ? ".o" : invocation.options.target->suffix);
  if (stem.empty()) return suffix.empty() ? "a.out" : "a" + suffix;
  return stem + suffix;
}

/// A suffix never chooses a target, though it shows which was meant. Says whether to go on.
bool heedSuffix(const Invocation& invocation, const SourceManager& sources) {
  const backend::Target& chosen = *invocation.options.target;
  llvm::StringRef suffix = llvm::sys::path::extension(invocation.output);
  DiagnosticEngine diagnostics;
  for (const backend::Target& meant : backend::targets())
    if (&meant != &chosen && !suffix.empty() && suffix.equals_insensitive(meant.suffix))
      diagnostics.report({}, diag::SuffixOfOtherTarget, invocation.output, chosen.name, meant.name);
  return heed(warningsOf(diagnostics, sources), invocation);
}

/// Whether it is a file of this script, by any name, or is named like some other script.
bool isSourceFile(const std::string& path, const SourceManager& sources) {
  return languageOfFile(path) != nullptr ||
         llvm::any_of(sources.files(), [&](const SourceFile& file) {
           return llvm::sys::fs::equivalent(file.path.empty() ? "/dev/stdin" : file.path, path);
         });
}

/// Whether it is a `#!` line that hands its file to Motley, under any of its names.
bool startsScript(llvm::StringRef line) {
  if (!line.consume_front("#!")) return false;
  llvm::SmallVector<llvm::StringRef> words;
  llvm::SplitString(line, words);
  return llvm::any_of(words, [](llvm::StringRef word) {
    llvm::StringRef command = llvm::sys::path::filename(word);
    return command == "motley" || languageNamed(command) != nullptr;
  });
}

/// Complains if it may not. A name that the user did not choose may be that of any file of theirs.
bool mayOverwrite(const std::string& path, bool wasChosen, const SourceManager& sources) {
  if (!llvm::sys::fs::is_regular_file(path)) return true;
  llvm::ErrorOr<std::optional<std::string>> read = firstLineOfText(path);
  std::optional<std::string> line = read ? *read : std::nullopt;
  if (isSourceFile(path, sources) || (line && startsScript(*line)))
    complain(diag::WouldOverwriteSource, path);
  else if (!wasChosen && ((line && !backend::startsPage(*line)) || !read))
    complain(diag::WouldOverwriteOther, path, line ? "is a text file" : "cannot be read");
  else
    return true;
  return false;
}

} // namespace

ExitStatus buildScript(const Invocation& invocation) {
  PhaseClock clock(invocation.showTimes);
  Job job(invocation, invocation.inputs.front(), clock);
  std::unique_ptr<Script> script = job.readAndParse();
  if (!script) return Failure;
  std::string output = outputPathOf(invocation);
  if (!mayOverwrite(output, !invocation.output.empty(), job.sources())) return Failure;
  if (!heedSuffix(invocation, job.sources())) return Failure;
  const backend::Target& target = *invocation.options.target;
  if (llvm::Error missing = backend::checkInstalled(target)) return fail(std::move(missing));

  llvm::Expected<std::string> bytes = job.compile(std::move(script));
  if (!bytes) return rejectCpu(bytes.takeError());
  if (!invocation.objectOnly) {
    llvm::Expected<std::string> executable = clock.compiling("linking", [&] {
      return backend::linkExecutable(*bytes, invocation.options, invocation.linkStatically);
    });
    if (!executable) return fail(executable.takeError());
    *bytes = std::move(*executable);
  }
  bool isPage = !invocation.objectOnly && !target.page.empty();
  if (isPage) {
    llvm::StringRef title = llvm::sys::path::filename(job.sources().files().front().name);
    bytes = backend::wrapInPage(*bytes, title, target);
    if (!bytes) return fail(bytes.takeError());
  }
  bool isExecutable = !invocation.objectOnly && !isPage;
  std::error_code error = replaceFile(output, *bytes, isExecutable ? 0777 : 0666);
  if (error) complain(diag::UnwritableFile, output, error.message());
  return error ? Failure : Success;
}

} // namespace motley::driver
