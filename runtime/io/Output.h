// Buffered output that survives errors and signals.
#pragma once

#include "runtime/Interface.h"

#include <string_view>

namespace motley::rt {

/// Every open stream is flushed before waiting for input, before an error message, at exit, and
/// on a fatal signal. A failed write ends the script.
struct OutputStream {
  /// Published after the bytes before it, so that a signal handler can flush them.
  char* volatile cursor;
  /// Inline code may add bytes while the cursor stays below this; BufferSlack spare bytes follow.
  /// Unbuffered, it leaves no room, so every write takes the slow path and appears at once.
  char* limit;
  char* start;
  int descriptor;
  const char* name; ///< For the message if a write fails.
  /// How many of the buffer's bytes a signal handler has written already.
  volatile ptrdiff_t writtenEarly = 0;
};

extern "C" OutputStream motley_io_standard_output;

/// A further stream, on a descriptor that is already open.
OutputStream& openOutput(int descriptor, const char* name);
void write(OutputStream& stream, std::string_view bytes);
void flushAll();
/// A failed write is reported but does not end the script, whose own error is still to be shown.
void flushBeforeFailing();

/// Buffers the stream unless it is a terminal, or MOTLEY_UNBUFFERED is 1.
void chooseBuffering(OutputStream& stream);
/// Both are for a signal handler that returns. The first may interrupt a flush, but not the second,
/// which writes what is buffered and leaves a failure for the next flush to find.
void stopBuffering();
void writeEarly();
/// A last flush, for a process that is dying: safe in a signal handler, and silent if it fails.
void salvageOutput();

// What the inline paths fall back on.
extern "C" {
void motley_io_write_text_general(Text text);
void motley_io_write_chars_general(Chars chars);
void motley_io_write_integer_general(I64 value);
void motley_io_write_character_general(I32 character);
}

} // namespace motley::rt
