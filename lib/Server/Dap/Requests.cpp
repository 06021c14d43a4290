// What each request does. View.cpp has those that look at a stopped script.
#include "Session.h"
#include "motley/Support/Characters.h"
#include "motley/Support/Format.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringSwitch.h>

namespace motley::server::dap {
namespace {

llvm::Error refuse(std::string_view reason) { return llvm::createStringError(llvm::Twine(reason)); }

struct Breakpoint {
  int64_t line = 0;
};
bool fromJSON(const json::Value& value, Breakpoint& breakpoint, json::Path path) {
  json::ObjectMapper mapper(value, path);
  return mapper && mapper.map("line", breakpoint.line);
}

} // namespace

void Session::serveOne() {
  std::optional<llvm::Expected<json::Value>> received = channel_.receive();
  if (!received) {
    isEndAsked_ = hasClientLeft_ = true;
    return;
  }
  if (!*received) return client_.respond(0, "", received->takeError());

  const json::Object empty;
  const json::Object* object = (*received)->getAsObject();
  const json::Object& message = object != nullptr ? *object : empty;
  std::optional<int64_t> number = message.getInteger("seq");
  std::optional<llvm::StringRef> command = message.getString("command");
  if (!number || !command || message.getString("type") != "request")
    return client_.respond(
        number.value_or(0), command.value_or(""),
        refuse(R"(a request needs the "type" "request", a "seq" and a "command")"));

  const json::Value none = json::Object();
  const json::Value* given = message.get("arguments");
  Params arguments(given != nullptr && !given->getAsNull() ? *given : none, "arguments");
  Phase before = phase_;
  client_.respond(*number, *command, answer(*command, arguments));
  // Only now can a breakpoint be placed.
  if (before == Phase::Initialised && phase_ == Phase::Launched) client_.tell("initialized");
}

Reply Session::answer(llvm::StringRef command, Params& arguments) {
  if (command == "initialize") return initialise(arguments);
  if (command == "disconnect" || command == "terminate") {
    isEndAsked_ = true;
    hasClientLeft_ = command == "disconnect";
    return json::Object();
  }
  if (phase_ == Phase::New) return refuse("the first request must be 'initialize'");
  if (command == "launch") return launch(arguments);
  if (command == "threads")
    return json::Object{{"threads", json::Array{json::Object{{"id", 1}, {"name", "script"}}}}};
  // A run-time error always stops the script.
  if (command == "setExceptionBreakpoints") return json::Object();
  if (!llvm::is_contained({"setBreakpoints", "configurationDone", "evaluate", "pause"}, command))
    return answerWhileStopped(command, arguments);

  if (!debugger_) return refuse("no script has been launched");
  if (command == "setBreakpoints") return setBreakpoints(arguments);
  if (command == "evaluate") return evaluate(arguments);
  if (command == "configurationDone") {
    phase_ = std::max(phase_, Phase::Running);
    return json::Object();
  }
  if (phase_ == Phase::Ended) return refuse("the script has ended");
  if (options_.noDebug) return refuse("the script was launched without debugging");
  if (!view_) debugger_->requestStop(Reason::Pause);
  return json::Object();
}

Reply Session::answerWhileStopped(llvm::StringRef command, Params& arguments) {
  auto look = llvm::StringSwitch<Reply (View::*)(Params&)>(command)
                  .Case("stackTrace", &View::stackTrace)
                  .Case("scopes", &View::scopes)
                  .Case("variables", &View::variables)
                  .Default(nullptr);
  auto motion = llvm::StringSwitch<std::optional<Motion>>(command)
                    .Case("continue", Motion::Continue)
                    .Case("next", Motion::Over)
                    .Case("stepIn", Motion::In)
                    .Case("stepOut", Motion::Out)
                    .Default(std::nullopt);
  if (look == nullptr && !motion && command != "exceptionInfo")
    return refuse(format("the request {} is not supported", quote(abbreviate(command))));
  if (!view_) return refuse(NotStopped);
  if (look != nullptr) return std::invoke(look, *view_, arguments);
  if (motion) {
    motion_ = *motion;
    view_.reset();
    return json::Object();
  }
  if (!error_) return refuse("the script has not stopped at an error");
  return json::Object{{"exceptionId", "runtime error"},
                      {"description", textOf(*error_)},
                      {"breakMode", "unhandled"}};
}

Reply Session::initialise(Params& arguments) {
  if (phase_ != Phase::New) return refuse("'initialize' may come only once");
  if (llvm::Error fault = client_.adoptConventions(arguments)) return fault;
  phase_ = Phase::Initialised;
  return json::Object{{"supportsConfigurationDoneRequest", true},
                      {"supportsDelayedStackTraceLoading", true},
                      {"supportsEvaluateForHovers", true},
                      {"supportsExceptionInfoRequest", true},
                      {"supportsTerminateRequest", true}};
}

Reply Session::launch(Params& arguments) {
  if (phase_ != Phase::Initialised) return refuse("a session launches only one script");
  llvm::Expected<LaunchOptions> options = LaunchOptions::from(arguments, client_);
  if (!options) return options.takeError();
  if (llvm::Error fault = debuggee_.emplace(files_).compile(*options, client_)) return fault;

  std::optional<std::string> input;
  if (!options->input.empty()) {
    if (streams_ != ScriptStreams::Console) return refuse("here the input cannot be a file");
    if (llvm::Error fault = readInput(files_, options->input).moveInto(input)) return fault;
  }
  if (enterFolder_ && !options->cwd.empty())
    if (std::error_code error = enterFolder_(options->cwd))
      return refuse(format("cannot enter the folder {}: {}", quote(options->cwd), error.message()));

  if (input) console_.supplyAll(std::move(*input));
  options_ = std::move(*options);
  debugger_.emplace(debuggee_->machine(), debuggee_->inspector(),
                    std::bind_front(&Session::onStop, this));
  if (options_.stopOnEntry && !options_.noDebug) debugger_->requestStop(Reason::Entry);
  phase_ = Phase::Launched;
  return json::Object();
}

Reply Session::setBreakpoints(Params& arguments) {
  auto path = arguments.get<std::string>("source.path");
  auto wanted = arguments.getOr<std::vector<Breakpoint>>("breakpoints");
  if (llvm::Error fault = arguments.fault()) return fault;

  std::vector<const SourceFile*> files;
  if (!options_.noDebug) files = debuggee_->adoptPath(client_.pathFromClient(path));
  for (const SourceFile* file : files) debugger_->clearBreakpoints(*file);
  const char* whyNot = "no statement that can run begins on this line or after it";
  if (files.empty())
    whyNot = options_.noDebug ? "the script was launched without debugging"
                              : "this file is no part of the script";

  json::Array placed;
  for (Breakpoint breakpoint : wanted) {
    std::optional<uint32_t> line;
    for (const SourceFile* file : files)
      if (auto landing = debugger_->addBreakpoint(*file, client_.lineFromClient(breakpoint.line)))
        line = landing;
    placed.push_back(
        line ? json::Object{{"verified", true}, {"line", client_.lineForClient(*line)}}
             : json::Object{{"verified", false}, {"reason", "failed"}, {"message", whyNot}});
  }
  return json::Object{{"breakpoints", std::move(placed)}};
}

Reply Session::evaluate(Params& arguments) {
  auto expression = arguments.get<std::string>("expression");
  auto context = arguments.getOr<std::string>("context");
  auto frameId = arguments.getOr<int64_t>("frameId", 1);
  if (llvm::Error fault = arguments.fault()) return fault;

  bool mayBeInput = context == "repl" && streams_ == ScriptStreams::Console;
  if (!view_) return mayBeInput ? type(expression) : refuse(NotStopped);
  llvm::Expected<std::optional<json::Object>> value = view_->evaluate(expression, frameId);
  if (!value) return value.takeError();
  if (*value) return std::move(**value);
  return refuse(format("no variable here is called '{}'{}", escapeControls(abbreviate(expression)),
                       mayBeInput ? "; to give the script input, let it run first" : ""));
}

Reply Session::type(const std::string& line) {
  if (phase_ == Phase::Ended) return refuse("the script has ended");
  if (!std::exchange(isHeld_, false)) {
    if (!options_.input.empty())
      return refuse(format("the input comes from {}", quote(options_.input)));
    if (console_.hasInputEnded()) return refuse("the input has ended");
    console_.type(line);
  }
  printed_ = 0;
  // With no debugging, only much output asks for a stop.
  if (options_.noDebug) debugger_->cancelStop();
  return json::Object{{"result", ""}, {"variablesReference", 0}};
}

} // namespace motley::server::dap
