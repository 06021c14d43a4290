// One session of the Debug Adapter Protocol. There is one thread: requests are served between
// slices of the script's run, and from inside it while it is stopped or waits for input.
#pragma once

#include "Console.h"
#include "View.h"
#include "motley/Server/DebugAdapter.h"
#include "runtime/core/StandIn.h"
#include "runtime/core/Witness.h"

namespace motley::server::dap {

class Session final : public rt::Witness, public rt::StandIn {
public:
  Session(const FileSystem& files, Channel& channel, ScriptStreams streams, EnterFolder enterFolder)
      : files_(files), channel_(channel), streams_(streams), enterFolder_(std::move(enterFolder)) {}

  void serve();

private:
  using Reason = inspect::Debugger::Reason;
  using Motion = inspect::Debugger::Motion;

  /// In the order in which they come.
  enum class Phase : uint8_t { New, Initialised, Launched, Running, Ended };

  // Requests.cpp
  void serveOne();
  Reply answer(llvm::StringRef command, Params& arguments);
  Reply initialise(Params& arguments);
  Reply launch(Params& arguments);
  Reply setBreakpoints(Params& arguments);
  Reply evaluate(Params& arguments);
  Reply type(const std::string& line);
  Reply answerWhileStopped(llvm::StringRef command, Params& arguments);

  // Running.cpp
  void run();
  void runSlices();
  void serveUntil(llvm::function_ref<bool()> isDone);
  /// It does not return if the client wants the script ended.
  void obeyEnding();
  Motion onStop(Reason reason);
  bool hasPrintedMuch() const {
    return options_.outputLimit > 0 && printed_ >= options_.outputLimit;
  }
  void announceStop(Reason reason);
  void announceEnd(std::optional<int> status);

  size_t read(std::span<char> room) override;
  void write(int descriptor, std::string_view bytes) override;
  void beforeFlush(int /*descriptor*/, std::string_view /*bytes*/) override {}
  void beforeError(rt::Message message) override;
  void afterError(rt::Where where) override;
  void beforeDying(int /*signal*/) override {}
  void beforeLeaving(rt::Status status) override;

  const FileSystem& files_;
  Channel& channel_;
  ScriptStreams streams_;
  EnterFolder enterFolder_;
  Client client_{channel_};
  Console console_{client_};

  Phase phase_ = Phase::New;
  bool isEndAsked_ = false;
  bool hasClientLeft_ = false;
  LaunchOptions options_;
  std::optional<Debuggee> debuggee_;
  std::optional<inspect::Debugger> debugger_;

  std::optional<View> view_; ///< While the script is stopped.
  Motion motion_ = Motion::Continue;
  std::optional<std::string> error_;
  int64_t fuel_ = 0;
  /// In bytes, since the user last had a say.
  int64_t printed_ = 0;
  /// With no debugging, in place of a stop for too much output.
  bool isHeld_ = false;
  bool hasExplainedInput_ = false;
};

} // namespace motley::server::dap
