// The checks that hot code makes.
#include "runtime/core/Checks.h"

namespace motley::rt {

extern "C" void motley_core_check_stack(Text message, Where where) {
#ifdef __wasm__
  motley_core_latest_call = where;
#endif
  if (reinterpret_cast<uintptr_t>(__builtin_frame_address(0)) < motley_core_stack_limit)
    motley_core_fail(message, where);
}

extern "C" void motley_core_check_interrupt(Where where) {
  if (motley_core_is_interrupted != 0) motley_core_fail_interrupted(where);
}

extern "C" void motley_list_check_position(List list, I64 position, Text message, Where where) {
  if (static_cast<uint64_t>(position) >= static_cast<uint64_t>(list->length))
    motley_list_fail_position(position, list->length, message, where);
}

} // namespace motley::rt
