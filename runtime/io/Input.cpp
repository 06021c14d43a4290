// The input buffer, which grows to hold the longest line.
#include "runtime/io/Input.h"

#include "runtime/core/Error.h"
#include "runtime/core/StandIn.h"
#include "runtime/io/Output.h"

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <utility>

namespace motley::rt {
namespace {

constexpr size_t FirstCapacity = size_t{64} << 10;

struct InputStream {
  int descriptor = StandardInput;
  const char* name = "standard input";
  char* bytes = nullptr;
  size_t capacity = 0; ///< One more byte follows, for the NUL after a last line.
  size_t begin = 0;
  size_t end = 0;
  /// If it is past `begin`, the place of the first unread CR, or `end` if there is none.
  size_t nextCr = 0;
  bool hasEnded = false;
  bool hasTextBegun = false;
  /// The last byte held was a CR that ended a line. To wait for its LF could be to wait for ever.
  bool owesLf = false;

  std::string_view unread() const { return {bytes + begin, end - begin}; }
} input;

/// Moves the unread bytes to the front, and grows the buffer if they fill it.
void makeRoom(Where where) {
  if (input.begin > 0) std::memmove(input.bytes, input.bytes + input.begin, input.unread().size());
  input.end -= input.begin;
  input.begin = input.nextCr = 0;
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
  Received received;
  do {
    motley_core_check_interrupt(where);
    received = readStream(input.descriptor, {input.bytes + input.end, input.capacity - input.end});
  } while (received.error == EINTR);
  if (received.error != 0)
    fail(where, {"cannot read ", input.name, ": ", describeError(received.error)});
  input.end += received.count;
  input.hasEnded = received.count == 0;
  if (std::exchange(input.owesLf, false) && input.unread().starts_with('\n')) ++input.begin;
  return !input.hasEnded;
}

/// It waits for a further byte only while those before it match.
bool startsWith(std::string_view mark, Where where) {
  for (int at = 0; at < std::ssize(mark); ++at)
    if (peekByte(where, at) != static_cast<unsigned char>(mark[at])) return false;
  return true;
}

[[gnu::noinline]] void passByteOrderMark(Where where) {
  constexpr std::string_view Utf8Mark = "\xEF\xBB\xBF";
  if (startsWith("\xFF\xFE", where) || startsWith("\xFE\xFF", where))
    fail(where, {"the input starts with the byte order mark of UTF-16; save it as UTF-8"});
  if (startsWith(Utf8Mark, where)) input.begin += Utf8Mark.size();
  input.hasTextBegun = true;
}

void beginText(Where where) {
  if (!input.hasTextBegun) passByteOrderMark(where);
}

/// The number of unread bytes before a line end, of which the first `searched` hold none. Two
/// searches for one byte are faster than one for either, as long as neither covers a byte twice.
size_t lengthOfLine(size_t searched) {
  std::string_view unread = input.unread();
  if (input.nextCr <= input.begin)
    input.nextCr = input.begin + std::min(unread.find('\r', searched), unread.size());
  std::string_view beforeCr(unread.data(), input.nextCr - input.begin);
  return std::min(beforeCr.find('\n', searched), beforeCr.size());
}

/// Takes some bytes and the one that ends them, if it is there, which becomes their NUL.
std::span<char> take(size_t length) {
  std::span<char> taken(input.bytes + input.begin, length);
  input.bytes[input.begin + length] = '\0';
  input.begin = std::min(input.begin + length + 1, input.end);
  return taken;
}

std::string_view takeLine(size_t length) {
  bool endsInCr = length < input.unread().size() && input.unread()[length] == '\r';
  std::string_view line(take(length).data(), length);
  if (endsInCr) {
    input.owesLf = input.unread().empty();
    if (input.unread().starts_with('\n')) ++input.begin;
  }
  return line;
}

bool isSpace(int byte) { return byte == ' ' || (byte >= '\t' && byte <= '\r'); }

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

std::optional<std::string_view> readLine(Where where, size_t enough) {
  if (hasTextEnded(where)) return std::nullopt;
  size_t length = 0;
  do {
    length = lengthOfLine(length);
  } while (length == input.unread().size() && length < enough && refill(where));
  return takeLine(length);
}

std::span<char> readWord(Where where) {
  beginText(where);
  while (isSpace(peekByte(where))) ++input.begin;
  size_t length = 0;
  do {
    std::string_view unread = input.unread();
    length = std::find_if(unread.begin() + length, unread.end(), isSpace) - unread.begin();
  } while (length == input.unread().size() && refill(where));
  return take(length);
}

bool hasTextEnded(Where where) {
  beginText(where);
  return peekByte(where) == EndOfInput;
}

bool isInputBuffered() { return !input.unread().empty(); }

void forgetEndOfInput() { input.hasEnded = false; }

} // namespace motley::rt
