// Embeds the bitcode that the build makes of the fast paths.
#include "runtime/Bitcode.h"

asm(".pushsection .rodata.fast_paths, \"a\"\n"
    ".balign 4\n"
    "fast_paths_begin: .incbin \"" MOTLEY_BITCODE_FILE "\"\n"
    "fast_paths_end:\n"
    ".popsection");

namespace motley::rt {

[[gnu::visibility("hidden")]] extern const char bitcodeBegin asm("fast_paths_begin");
[[gnu::visibility("hidden")]] extern const char bitcodeEnd asm("fast_paths_end");

std::string_view fastPathBitcode() { return {&bitcodeBegin, &bitcodeEnd}; }

} // namespace motley::rt
