// What the inline checks read, and what they call when one does not hold.
#pragma once

#include "runtime/Interface.h"

namespace motley::rt {

extern "C" {
/// A large frame below this address may make no further call.
extern uintptr_t motley_core_stack_limit;
/// Where the stack was last checked. Only WebAssembly keeps it, whose engine may run out first.
extern volatile Where motley_core_latest_call;
/// Set by Ctrl-C at the prompt.
extern volatile int motley_core_is_interrupted;

// The table's declaration cannot carry these attributes.
[[gnu::noreturn, gnu::cold]] void motley_core_fail(Text message,
                                                   Where where); // NOLINT(*-redundant-*)
[[noreturn, gnu::cold]] void motley_core_fail_interrupted(Where where);
[[noreturn, gnu::cold]] void motley_list_fail_position(I64 position, I64 length, Text message,
                                                       Where where);
}

} // namespace motley::rt
