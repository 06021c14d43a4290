// An ASCII character goes straight to the output buffer.
#include "runtime/numskull/Print.h"

namespace motley::rt {

extern "C" void motley_numskull_print_character(I64 whole, F64 value, Where where) {
  OutputStream& stream = *motley_numskull_output;
  char* cursor = stream.cursor;
  if (whole >= 0 && whole < 0x80 && cursor < stream.limit) [[likely]] {
    // Volatile, like the cursor, so that a signal handler finds the byte in place.
    *static_cast<volatile char*>(cursor) = static_cast<char>(whole);
    stream.cursor = cursor + 1;
  } else {
    motley_numskull_print_character_general(value, where);
  }
}

} // namespace motley::rt
