// The formatters that several languages share.
#include "runtime/io/Format.h"

#include "runtime/io/Output.h"
#include "runtime/io/Utf8.h"

#include <atomic>
#include <bit>
#include <cstring>

namespace motley::rt {
namespace {

static_assert(std::endian::native == std::endian::little, "digits are assembled in words");

constexpr uint64_t GroupLimit = 100'000'000;
constexpr uint64_t AsciiZeros = 0x3030'3030'3030'3030;

/// The eight digits of a group, one in each byte, the first lowest. Each step halves every lane
/// of the word at once, dividing by a multiplication and a shift.
uint64_t spreadDigits(uint64_t group) {
  uint64_t fours = group / 10'000 | group % 10'000 << 32;
  uint64_t hundreds = (fours * 10'486 >> 20) & 0x0000'007F'0000'007F;
  uint64_t twos = hundreds | (fours - hundreds * 100) << 16;
  uint64_t tens = (twos * 103 >> 10) & 0x000F'000F'000F'000F;
  return tens | (twos - tens * 10) << 8;
}

char* writeDigits(char* out, uint64_t digits, int skipped) {
  uint64_t word = (digits | AsciiZeros) >> skipped * 8;
  std::memcpy(out, &word, sizeof word);
  return out + sizeof word - skipped;
}

char* writeFirstGroup(char* out, uint64_t group) {
  constexpr uint64_t LastDigit = uint64_t{1} << 56; // It stays even if it is a zero.
  uint64_t digits = spreadDigits(group);
  return writeDigits(out, digits, std::countr_zero(digits | LastDigit) / 8);
}

char* writeMagnitude(char* out, uint64_t value) {
  if (value < GroupLimit) return writeFirstGroup(out, value);
  return writeDigits(writeMagnitude(out, value / GroupLimit), spreadDigits(value % GroupLimit), 0);
}

} // namespace

extern "C" I64 motley_io_format_integer(Scratch out, I64 value) {
  auto bits = static_cast<uint64_t>(value);
  if (bits < GroupLimit) return writeFirstGroup(out, bits) - out;
  *out = '-';
  return (value < 0 ? writeMagnitude(out + 1, -bits) : writeMagnitude(out, bits)) - out;
}

extern "C" void motley_io_write_integer_general(I64 value) {
  OutputStream& stream = motley_io_standard_output;
  char* cursor = stream.cursor;
  if (cursor >= stream.limit) [[unlikely]]
    return write(stream, IntegerText(value).view());
  cursor += motley_io_format_integer(cursor, value);
  std::atomic_signal_fence(std::memory_order_release);
  stream.cursor = cursor;
}

extern "C" I64 motley_io_format_character(Scratch out, I32 character) {
  return character < 0 ? 0 : writeCodePoint(out, character) - out;
}

extern "C" void motley_io_write_character_general(I32 character) {
  std::array<char, MaxUtf8Length> bytes;
  write(motley_io_standard_output,
        std::string_view(bytes.data(), motley_io_format_character(bytes.data(), character)));
}

extern "C" I64 motley_io_format_bool(Scratch out, Bool value) {
  std::memcpy(out, value ? "True" : "False", sizeof "True");
  return value ? 4 : 5;
}

} // namespace motley::rt
