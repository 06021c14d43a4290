// The module's entries. Its command line is `run LANGUAGE PATH [FLAG...]`, or `debug`.
#include "Playground.h"
#include "motley/Interpreter/Exhaustion.h"
#include "motley/Server/DebugAdapter.h"
#include "motley/Server/LanguageServer.h"
#include "runtime/core/Witness.h"
#include "runtime/io/Output.h"
#include "runtime/system/System.h"

#include <cstdlib>

using namespace motley;
using namespace motley::playground;

// Debian's start-up code would have the linker run the constructors at every call of an export.
extern "C" void __wasm_call_ctors();
extern "C" int __main_void();

namespace {

void initialise() {
  __wasm_call_ctors();
  interpreter::onExhaustion([] { stop("ran out of memory while compiling"); });
}

} // namespace

void playground::stop(std::string_view problem) {
  // It allocates nothing. If it fails, there is nowhere left to say so.
  for (std::string_view piece : {std::string_view("motley: error: "), problem, {"\n"}})
    (void)rt::writeFully(rt::StandardError, piece);
  std::_Exit(EXIT_FAILURE);
}

int main(int argc, char** argv) {
  rt::reserveMemoryForWitness();
  std::span<const char* const> words = rt::commandLine(argc, argv);
  std::string_view command = words.size() > 1 ? words[1] : "";
  if (command == "run" && words.size() > 3) return runScript(words[2], words.subspan(3));
  if (command != "debug") stop("expected 'run LANGUAGE PATH' or 'debug'");
  server::serveDebugSession(pageFiles(), client(), server::ScriptStreams::Standard);
  return EXIT_SUCCESS;
}

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" void _start() {
  initialise();
  std::_Exit(__main_void());
}

/// In place of `_start`: has the language server handle the client's next message.
[[clang::export_name("motley_serve")]] void serve() {
  static server::LanguageServer* server = nullptr;
  if (server == nullptr) {
    initialise();
    server = new server::LanguageServer(pageFiles(),
                                        [](std::string_view message) { client().send(message); });
  }
  if (auto message = client().receive()) server->handle(std::move(*message));
}

/// It replaces the runtime's, since the interpreter keeps no call on the engine's stack.
extern "C" [[clang::export_name("motley_report_overflow")]] void motley_report_overflow() {
  rt::flushAll();
  stop("the script is nested too deeply for this browser's stack");
}

/// It replaces the runtime's too, so that what Numskull sets aside leaves most memory to be used.
size_t rt::addressSpaceCap() { return size_t{256} << 20; }
