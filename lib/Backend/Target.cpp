// One row for each target.
#include "motley/Backend/Target.h"

#include <array>

namespace motley::backend {
namespace {

constexpr Target Native{.name = "x86_64-linux", .triple = "x86_64-pc-linux-gnu"};

constexpr Target Arm{
    .name = "aarch64-linux",
    .triple = "aarch64-unknown-linux-gnu",
    .features = "+neon",
    .parts = "aarch64-linux",
    .linker = "ld.lld",
    .linkerOptions = "-m aarch64linux -static --eh-frame-hdr --fix-cortex-a53-843419",
};

constexpr Target Windows{
    .name = "x86_64-windows",
    .suffix = ".exe",
    .triple = "x86_64-w64-windows-gnu",
    .parts = "x86_64-windows",
    .linker = "ld.lld",
    .linkerOptions = "-m i386pep --subsystem console --no-insert-timestamp",
};

constexpr Target Wasi{
    .name = "wasm32-wasi",
    .suffix = ".wasm",
    .triple = "wasm32-unknown-wasi",
    .features = "+bulk-memory,+mutable-globals,+nontrapping-fptoint,+sign-ext,+simd128",
    .parts = "wasm32-wasi",
    .linker = "wasm-ld",
    // A stack that comes first overflows into a trap, not into the data. The linker only warns of a
    // call that disagrees with its callee.
    .linkerOptions = "--stack-first -z stack-size=67108864 --fatal-warnings",
    // An engine's own stack is a megabyte or less, and running out of it cannot be caught.
    .maxPendingCalls = 2000,
};

constexpr Target Html = [] {
  Target html = Wasi;
  html.name = "html";
  html.suffix = ".html";
  html.page = "page.html";
  // A browser gives a worker as little as half a megabyte.
  html.maxPendingCalls = 1000;
  return html;
}();

constexpr std::array Targets{Native, Arm, Windows, Wasi, Html};

} // namespace

std::span<const Target> targets() { return Targets; }

} // namespace motley::backend
