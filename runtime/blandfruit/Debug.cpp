// The `--debug` flag: each command that runs is sent to a listener on this machine.
#include "runtime/core/Error.h"
#include "runtime/core/Flags.h"
#include "runtime/io/Output.h"
#include "runtime/list/Buffer.h"
#include "runtime/system/System.h"

#include <array>

namespace motley::rt {
namespace {

constexpr uint16_t ListenerPort = 42002;
constexpr const char* ListenerName = "the debug listener at 127.0.0.1:42002";

OutputStream* listener = nullptr;

OutputStream& connectToListener() {
  auto [descriptor, error] = connectToLocalPort(ListenerPort);
  if (error != 0) failToRun({"cannot connect to ", ListenerName, ": ", describeError(error)});
  return openOutput(descriptor, ListenerName);
}

} // namespace

extern "C" bool motley_blandfruit_take_flags() {
  const char* debug = nullptr;
  std::array flags{Flag{"--debug", "", "send each command that runs to 127.0.0.1:42002", &debug}};
  takeFlags(flags);
  if (debug != nullptr) listener = &connectToListener();
  return debug != nullptr;
}

extern "C" void motley_blandfruit_trace(Text commands) {
  for (char command : bytesOf(commands)) {
    std::array line{command, '\r', '\n'};
    write(*listener, {line.data(), line.size()});
  }
}

} // namespace motley::rt
