#include "Watcher.h"

#include "Console.h"
#include "motley/Inspect/Notes.h"
#include "runtime/core/Error.h"
#include "runtime/system/System.h"

#include <csignal>
#include <cstring>
#include <sys/stat.h>
#include <unistd.h>

namespace motley::driver {
namespace {

bool errorsGoWithOutput() {
  struct stat output{};
  struct stat errors{};
  return fstat(STDOUT_FILENO, &output) == 0 && fstat(STDERR_FILENO, &errors) == 0 &&
         output.st_dev == errors.st_dev && output.st_ino == errors.st_ino;
}

void printNote(const inspect::Note& note) {
  rt::addNote(note.loc.offset, note.pieces, note.showsLine);
}

/// It allocates nothing.
void printProfile(const inspect::Profile& profile) {
  static std::array<char, size_t{16} << 10> buffer;
  size_t size = 0;
  profile.print([&](std::string_view text) {
    while (!text.empty()) {
      size_t count = text.copy(&buffer[size], buffer.size() - size);
      text.remove_prefix(count);
      size += count;
      if (size == buffer.size()) printError({buffer.data(), std::exchange(size, 0)});
    }
  });
  printError({buffer.data(), size});
}

} // namespace

Watcher::Watcher(interpreter::Machine& machine, const SourceManager& sources)
    : machine_(machine), inspector_(machine, sources) {
  rt::witness = this;
  ir::Detail detail = inspector_.legend() ? inspector_.legend()->detail : ir::Detail::None;
  if (detail <= ir::Detail::Faults) return;
  sharesOutput_ = errorsGoWithOutput();
  if (detail == ir::Detail::Statements) {
    profile_.emplace(machine, inspector_);
    return;
  }
  tracer_.emplace(inspector_, std::bind_front(&Watcher::writeTrace, this));
  machine.listen([this](ir::ProbeId probe) {
    // An endless script would otherwise go on for a reader that has left.
    if (traceError_ != 0) rt::failToRun({"cannot write the trace: ", std::strerror(traceError_)});
    tracer_->pass(probe);
  });
}

Watcher::~Watcher() {
  machine_.listen(nullptr);
  rt::witness = nullptr;
}

void Watcher::finish() {
  if (!profile_) return;
  startLine();
  printProfile(*profile_);
}

/// What the script has printed of a line is left where it is.
void Watcher::startLine() {
  if (std::exchange(isMidLine_, false)) printError("\n");
}

void Watcher::writeTrace(std::string_view line) {
  startLine();
  if (int error = rt::writeFully(STDERR_FILENO, line)) traceError_ = error;
}

void Watcher::beforeFlush(int descriptor, std::string_view bytes) {
  if (tracer_) tracer_->flush();
  if (sharesOutput_ && descriptor == STDOUT_FILENO && !bytes.empty())
    isMidLine_ = bytes.back() != '\n';
}

void Watcher::afterError(rt::Where where) {
  isMidLine_ = false;
  inspect::explainError(inspector_, {where}, printNote);
}

void Watcher::beforeDying(int signal) {
  if (signal == SIGINT && errorsGoToTerminal()) {
    // The terminal has echoed the key.
    isMidLine_ = true;
    startLine();
    inspect::explainInterrupt(inspector_, printNote);
  }
  finish();
}

} // namespace motley::driver
