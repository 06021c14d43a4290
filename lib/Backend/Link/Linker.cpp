// Runs the C compiler, or for another target lld, in a scratch folder.
#include "motley/Backend/Linker.h"

#include "motley/Backend/Parts.h"
#include "motley/Support/Format.h"
#include "motley/System/Writing.h"

#include <llvm/ADT/ScopeExit.h>
#include <llvm/ADT/SmallString.h>
#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/CommandLine.h>
#include <llvm/Support/Errno.h>
#include <llvm/Support/FileSystem.h>
#include <llvm/Support/MemoryBuffer.h>
#include <llvm/Support/Path.h>
#include <llvm/Support/Program.h>
#include <llvm/Support/StringSaver.h>

#include <cstdlib>
#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

namespace motley::backend {
namespace {

namespace fs = llvm::sys::fs;
namespace path = llvm::sys::path;

/// Starts a program without a shell, with all that it prints going to `log`. It gets a process
/// group of its own, so that one signal reaches its children too. Gives zero or an errno.
int spawn(pid_t& child, std::vector<std::string> command, const std::string& log) {
  std::vector<char*> arguments;
  arguments.reserve(command.size() + 1);
  for (std::string& word : command) arguments.push_back(word.data());
  arguments.push_back(nullptr);

  posix_spawn_file_actions_t files;
  posix_spawn_file_actions_init(&files);
  posix_spawn_file_actions_addopen(&files, STDOUT_FILENO, log.c_str(), O_WRONLY | O_CREAT, 0600);
  posix_spawn_file_actions_adddup2(&files, STDOUT_FILENO, STDERR_FILENO);
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  sigset_t none;
  sigemptyset(&none);
  posix_spawnattr_setsigmask(&attributes, &none);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETPGROUP);

  int error = posix_spawn(&child, arguments[0], &files, &attributes, arguments.data(), environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&files);
  return error;
}

/// Whether the child succeeds. A deferred signal ends it early, and stays pending for this process.
bool succeeds(pid_t child, const DeferredSignals& deferred) {
  sigset_t awaited = deferred.signals();
  sigaddset(&awaited, SIGCHLD);
  sigprocmask(SIG_BLOCK, &awaited, nullptr);
  int status = -1;
  while (waitpid(child, &status, WNOHANG) == 0) {
    int signal = sigwaitinfo(&awaited, nullptr);
    if (signal < 0 || signal == SIGCHLD) continue;
    kill(-child, signal);
    raise(signal);
    return false;
  }
  return status == 0;
}

llvm::Error runLinker(std::vector<std::string> command, const std::string& log,
                      const DeferredSignals& deferred) {
  // A process that inherits an ignored SIGCHLD is never told how its children end.
  std::signal(SIGCHLD, SIG_DFL);
  pid_t child = 0;
  if (int error = spawn(child, command, log))
    return llvm::createStringError(
        format("cannot start '{}': {}", command.front(), llvm::sys::StrError(error)));
  if (succeeds(child, deferred)) return llvm::Error::success();
  auto printed = llvm::MemoryBuffer::getFile(log);
  return llvm::createStringError("'" + path::filename(command.front()) +
                                 "' could not link the program\n" +
                                 (printed ? (*printed)->getBuffer() : ""));
}

/// The first words of the command that links: `cc`, or without one those of $CC.
llvm::Expected<std::vector<std::string>> findCompiler() {
  if (llvm::ErrorOr<std::string> cc = llvm::sys::findProgramByName("cc")) return std::vector{*cc};
  llvm::BumpPtrAllocator memory;
  llvm::StringSaver saver(memory);
  llvm::SmallVector<const char*> words;
  llvm::cl::TokenizeGNUCommandLine(std::getenv("CC"), saver, words);
  std::vector<std::string> command(words.begin(), words.end());
  if (command.empty() || command.front().empty())
    return llvm::createStringError(
        "cannot find 'cc', which links executables; install a C compiler such as gcc or name one "
        "in CC, or use 'motley run', which needs none");
  llvm::ErrorOr<std::string> program = llvm::sys::findProgramByName(command.front());
  if (!program)
    return llvm::createStringError(format(
        "cannot find 'cc', which links executables, nor '{}', which CC names", command.front()));
  command.front() = *program;
  return command;
}

/// Gives an absolute path, which cannot be taken for an option. LLVM's own function would replace
/// each % in TMPDIR.
llvm::Expected<std::string> makeScratchFolder() {
  llvm::StringRef chosen = std::getenv("TMPDIR");
  llvm::StringRef parent = chosen.empty() ? "/tmp" : chosen;
  llvm::SmallString<128> pattern{parent, "/motley-XXXXXX"};
  std::error_code error = fs::make_absolute(pattern);
  std::string folder(pattern);
  if (!error && mkdtemp(folder.data()) == nullptr) error = llvm::errnoAsErrorCode();
  if (!error) return folder;
  return llvm::createStringError(
      format("cannot make a temporary folder in '{}': {}; set TMPDIR to another", parent.str(),
             error.message()));
}

struct LinkCommand {
  std::vector<std::string> beforeScript;
  std::vector<std::string> afterScript;
  std::string toLinker; ///< What has a C compiler pass an option on.
};

llvm::Expected<LinkCommand> nativeCommand(bool isStatic) {
  LinkCommand command{.toLinker = "-Wl,"};
  if (llvm::Error error = linkFlags().moveInto(command.afterScript)) return error;
  if (llvm::Error error = findCompiler().moveInto(command.beforeScript)) return error;
  if (isStatic) command.afterScript.emplace_back("-static");
  return command;
}

llvm::Expected<LinkCommand> crossCommand(const Target& target, bool keepsDebugInfo) {
  LinkCommand command;
  if (llvm::Error error = librariesFor(target).moveInto(command.afterScript)) return error;
  // Debian names each release's programs after it.
  std::string versioned = format("{}-{}", target.linker, LLVM_VERSION_MAJOR);
  llvm::ErrorOr<std::string> linker = llvm::sys::findProgramByName(versioned);
  if (!linker) linker = llvm::sys::findProgramByName(target.linker);
  if (!linker)
    return llvm::createStringError(
        format("cannot find '{}', which links for {}; install the package lld-{}", target.linker,
               target.name, LLVM_VERSION_MAJOR));
  command.beforeScript = {*linker};
  for (llvm::StringRef option : llvm::split(target.linkerOptions, ' '))
    command.beforeScript.emplace_back(option);
  // That of the C library would be most of the file.
  if (!keepsDebugInfo) command.beforeScript.emplace_back("--strip-debug");
  command.beforeScript.emplace_back("--gc-sections");
  return command;
}

} // namespace

llvm::Expected<std::vector<std::string>> linkFlags() {
  llvm::Expected<std::vector<std::string>> flags = librariesFor(nativeTarget());
  if (flags) flags->insert(flags->end(), {"-lm", "-Wl,--gc-sections"});
  return flags;
}

llvm::Expected<std::string> linkExecutable(std::string_view object, const Options& options,
                                           bool isStatic) {
  const Target& target = *options.target;
  llvm::Expected<LinkCommand> words =
      target.isNative() ? nativeCommand(isStatic) : crossCommand(target, options.debugInfo);
  if (!words) return words.takeError();

  DeferredSignals deferred;
  llvm::Expected<std::string> scratch = makeScratchFolder();
  if (!scratch) return scratch.takeError();
  auto cleanUp = llvm::make_scope_exit([&] { (void)fs::remove_directories(*scratch); });
  std::string input = *scratch + "/script.o";
  std::string output = format("{}/program{}", *scratch, target.suffix);
  if (std::error_code error = replaceFile(input, object, 0600))
    return llvm::createStringError(format("cannot write '{}': {}", input, error.message()));

  std::vector<std::string> command = words->beforeScript;
  // The object may be an archive of the script's parts.
  command.insert(command.end(), {"-o", output, words->toLinker + "--whole-archive", input,
                                 words->toLinker + "--no-whole-archive"});
  llvm::append_range(command, words->afterScript);
  if (llvm::Error error = runLinker(std::move(command), *scratch + "/log", deferred)) return error;
  auto executable = llvm::MemoryBuffer::getFile(output);
  if (!executable)
    return llvm::createStringError("'" + path::filename(words->beforeScript.front()) +
                                   "' wrote no program");
  return (*executable)->getBuffer().str();
}

} // namespace motley::backend
