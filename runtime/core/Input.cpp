// The input buffer, which grows to hold the longest line.
#include "runtime/core/Input.h"

#include "runtime/core/Descriptor.h"
#include "runtime/core/Error.h"
#include "runtime/core/Output.h"

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <poll.h>
#include <unistd.h>

namespace motley::rt {
namespace {

constexpr size_t FirstCapacity = size_t{64} << 10;

struct InputStream {
  int descriptor = STDIN_FILENO;
  const char* name = "standard input";
  char* bytes = nullptr;
  size_t capacity = 0; ///< One more byte follows, for the NUL after a last line.
  size_t begin = 0;
  size_t end = 0;
  bool hasEnded = false;
  bool lastLineHadCr = false;

  std::string_view unread() const { return {bytes + begin, end - begin}; }
} input;

/// Moves the unread bytes to the front, and grows the buffer if they fill it.
void makeRoom(Where where) {
  if (input.begin > 0) std::memmove(input.bytes, input.bytes + input.begin, input.unread().size());
  input.end -= input.begin;
  input.begin = 0;
  if (input.end < input.capacity) return;
  size_t capacity = std::max(FirstCapacity, input.capacity * 2);
  void* bytes = std::realloc(input.bytes, capacity + 1);
  if (bytes == nullptr) failForMemory(where);
  input.bytes = static_cast<char*>(bytes);
  input.capacity = capacity;
}

/// Waits for more bytes, and says whether any came.
[[gnu::noinline]] bool refill(Where where) {
  if (input.hasEnded) return false;
  flushAll();
  makeRoom(where);
  ssize_t count = 0;
  do {
    motley_check_interrupt(where);
    count = read(input.descriptor, input.bytes + input.end, input.capacity - input.end);
  } while (count < 0 && awaitRetry(input.descriptor, POLLIN));
  if (count < 0) fail(where, {"cannot read ", input.name, ": ", std::strerror(errno)});
  input.end += count;
  input.hasEnded = count == 0;
  return !input.hasEnded;
}

/// Takes a line, and the line end that follows it.
std::string_view takeLine(size_t length, size_t endLength) {
  char* line = input.bytes + input.begin;
  input.begin += length + endLength;
  if (endLength > 0 && length > 0 && line[length - 1] == '\r') --length;
  line[length] = '\0';
  return {line, length};
}

} // namespace

void redirectInput(int descriptor, const char* name) {
  input = {descriptor, name, input.bytes, input.capacity};
}

int peekByte(Where where, int ahead) {
  while (input.begin + ahead >= input.end)
    if (!refill(where)) return EndOfInput;
  return static_cast<unsigned char>(input.bytes[input.begin + ahead]);
}

int readByte(Where where) {
  int byte = peekByte(where);
  if (byte != EndOfInput) ++input.begin;
  return byte;
}

std::optional<std::string_view> readLine(Where where) {
  size_t searched = 0;
  do {
    size_t length = input.unread().find('\n', searched);
    if (length != std::string_view::npos) return takeLine(length, 1);
    searched = input.unread().size();
  } while (refill(where));
  if (searched == 0) return std::nullopt;
  input.lastLineHadCr = input.unread().find('\r') < searched - 1;
  return takeLine(searched, 0);
}

std::string_view adviceOnEndOfInput() {
  return input.lastLineHadCr ? "; its lines end in CR alone, so save it with LF or CRLF" : "";
}

bool isInputBuffered() { return !input.unread().empty(); }

void forgetEndOfInput() { input.hasEnded = false; }

} // namespace motley::rt
