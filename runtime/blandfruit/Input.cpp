// The `<` command: one character of input.
#include "runtime/io/Input.h"

#include "runtime/io/Utf8.h"
#include "runtime/list/Buffer.h"

#include <array>
#include <bit>

namespace motley::rt {
namespace {

constexpr int AsciiCount = 128;

struct ShortLiteral {
  Buffer header;
  std::array<char, 1 + BufferSlack> bytes;
};

/// The empty text and then each ASCII character, so that reading one allocates nothing.
constexpr auto Literals = [] {
  std::array<ShortLiteral, 1 + AsciiCount> literals{};
  for (int byte = 0; byte < AsciiCount; ++byte)
    literals[1 + byte] = {{.length = 1, .capacity = 1, .layout = Layout::Bytes1},
                          {static_cast<char>(byte)}};
  return literals;
}();
static_assert(EndOfInput == -1, "the end of input stands for the empty text");

/// The UTF-8 sequence that starts with a byte just read; that byte alone, if it is not well formed.
Text readSequence(uint8_t first, Where where) {
  std::array<char, MaxUtf8Length> bytes{static_cast<char>(first)};
  size_t expected = std::min<size_t>(std::countl_one(first), bytes.size());
  size_t count = 1;
  for (; count < expected; ++count) {
    int byte = peekByte(where, static_cast<int>(count) - 1);
    if ((byte & 0xC0) != 0x80) break;
    bytes[count] = static_cast<char>(byte);
  }
  std::string_view unused(bytes.data(), count);
  takeCodePoint(unused);
  count -= unused.size();
  for (size_t taken = 1; taken < count; ++taken) readByte(where);
  return makeText({bytes.data(), count}, where);
}

} // namespace

extern "C" Text motley_blandfruit_read_character(Where where) {
  int byte = readByte(where);
  if (byte >= AsciiCount) return readSequence(byte, where);
  if (byte == '\r' && peekByte(where) == '\n') byte = readByte(where);
  return const_cast<Buffer*>(&Literals[1 + byte].header);
}

} // namespace motley::rt
