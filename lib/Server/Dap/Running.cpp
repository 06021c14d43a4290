// Runs the script, and hears from the runtime and the debugger. A script that ends runs no
// destructor, so no function here owns anything while it may be made to.
#include "Session.h"
#include "motley/Inspect/Notes.h"
#include "motley/Interpreter/Exhaustion.h"
#include "motley/Interpreter/Launcher.h"
#include "motley/Support/Characters.h"
#include "motley/Support/Format.h"
#include "runtime/io/Output.h"

#include <llvm/Support/SaveAndRestore.h>

#include <array>

namespace motley::server {

void serveDebugSession(const FileSystem& files, Channel& channel, ScriptStreams streams,
                       EnterFolder enterFolder) {
  dap::Session(files, channel, streams, std::move(enterFolder)).serve();
}

namespace dap {
namespace {

/// A millisecond or two.
constexpr int64_t FuelPerSlice = 200'000;
/// A loop that prints little makes a few dozen events a second.
constexpr int64_t SlicesPerFlush = 16;

} // namespace

void Session::serve() {
  serveUntil([&] { return phase_ == Phase::Running; });
  if (isEndAsked_)
    announceEnd(std::nullopt);
  else
    run();
  while (!hasClientLeft_) serveOne();
}

void Session::serveUntil(llvm::function_ref<bool()> isDone) {
  while (!isEndAsked_ && !isDone()) serveOne();
}

void Session::run() {
  llvm::SaveAndRestore<rt::Witness*> witness(rt::witness, this);
  llvm::SaveAndRestore<rt::StandIn*> standIn(rt::standIn,
                                             streams_ == ScriptStreams::Console ? this : nullptr);
  std::vector<const char*> arguments{options_.program.c_str()};
  for (const std::string& argument : options_.args) arguments.push_back(argument.c_str());
  interpreter::blameExhaustionOn(&debuggee_->machine());
  interpreter::Launcher(debuggee_->sources())
      .runScript(arguments, debuggee_->machine().image().module(), [&] { runSlices(); });
  interpreter::blameExhaustionOn(nullptr);
}

void Session::runSlices() {
  for (int64_t slice = 1;; ++slice) {
    fuel_ = FuelPerSlice;
    if (debuggee_->machine().run(fuel_) == interpreter::Machine::Stop::Finished) return;
    if (slice % SlicesPerFlush == 0) {
      rt::flushAll();
      console_.flush();
    }
    // One at a time, so that what follows a pause finds the script stopped.
    if (channel_.poll()) serveOne();
    obeyEnding();
  }
}

void Session::obeyEnding() {
  if (!isEndAsked_) return;
  rt::flushAll();
  rt::endScript(rt::Status::Failure);
}

Session::Motion Session::onStop(Reason reason) {
  rt::flushAll();
  console_.flush();
  debugger_->cancelStop();
  if (options_.noDebug) {
    console_.say(
        format("The script has printed {} bytes. Type anything here to see more.", printed_));
    isHeld_ = true;
  } else {
    view_.emplace(client_, *debuggee_, *debugger_);
    announceStop(reason);
  }
  serveUntil([&] { return !view_ && !isHeld_; });
  view_.reset();
  printed_ = 0;
  if (reason != Reason::Error) obeyEnding();
  return motion_;
}

void Session::announceStop(Reason reason) {
  // In the order of the enumeration.
  constexpr std::array Names{"entry", "step", "breakpoint", "pause", "exception"};
  json::Object body{
      {"reason", Names[static_cast<size_t>(reason)]}, {"threadId", 1}, {"allThreadsStopped", true}};
  if (reason == Reason::Error) {
    body["description"] = "Stopped at a run-time error";
    body["text"] = textOf(error_.value_or(""));
  }
  if (reason == Reason::Pause && hasPrintedMuch()) {
    body["description"] = "Paused after much output";
    console_.say(
        format("The script has printed {} bytes, and is paused. Continue to see more.", printed_));
  }
  client_.tell("stopped", std::move(body));
}

void Session::announceEnd(std::optional<int> status) {
  phase_ = Phase::Ended;
  console_.finish();
  if (status) client_.tell("exited", json::Object{{"exitCode", *status}});
  client_.tell("terminated");
}

size_t Session::read(std::span<char> room) {
  while (!console_.canRead()) {
    if (std::exchange(hasExplainedInput_, true))
      console_.say("Waiting for input.");
    else
      console_.say(format("Waiting for input. Type a line here, or {} to end the input.",
                          Console::EndOfInput));
    auto isPaused = [&] { return !options_.noDebug && debugger_->isStopRequested(); };
    serveUntil([&] { return console_.canRead() || isPaused(); });
    obeyEnding();
    if (isPaused()) debugger_->stopNow(Reason::Pause, debuggee_->machine().frames().back().loc());
  }
  return console_.read(room);
}

void Session::write(int descriptor, std::string_view bytes) {
  console_.write(descriptor, bytes);
  // Printing takes no fuel, but may take long.
  fuel_ -= std::ssize(bytes);
  printed_ += std::ssize(bytes);
  if (hasPrintedMuch()) debugger_->requestStop(Reason::Pause);
}

void Session::beforeError(rt::Message message) {
  std::string text;
  for (std::string_view piece : message) text += piece;
  error_ = escapeControls(text);
}

void Session::afterError(rt::Where where) {
  inspect::explainError(debuggee_->inspector(), {where}, [](const inspect::Note& note) {
    rt::addNote(note.loc.offset, note.pieces, note.showsLine);
  });
  if (!options_.noDebug) debugger_->stopNow(Reason::Error, {where});
}

void Session::beforeLeaving(rt::Status status) {
  // A script that the client has ended has no status of its own.
  announceEnd(isEndAsked_ && !error_ ? std::nullopt : std::optional(static_cast<int>(status)));
}

} // namespace dap
} // namespace motley::server
