// An ASCII character goes straight to the output buffer.
#include "runtime/numskull/Print.h"

namespace motley::rt {

extern "C" void motley_print_cell_character(I64 whole, F64 value, Where where) {
  OutputStream& stream = *motley_cell_output;
  char* cursor = stream.cursor;
  if (whole >= 0 && whole < 0x80 && cursor < stream.limit) [[likely]] {
    // Volatile, like the cursor, so that a signal handler finds the byte in place.
    *static_cast<volatile char*>(cursor) = static_cast<char>(whole);
    stream.cursor = cursor + 1;
  } else {
    motley_print_cell_character_general(value, where);
  }
}

} // namespace motley::rt
