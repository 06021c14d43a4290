// Short runs of elements, handled whole in registers. Every buffer ends in BufferSlack spare bytes,
// so one may be read or written at any position up to a buffer's capacity.
#pragma once

#include "runtime/list/Buffer.h"

#include <utility>

namespace motley::rt {

/// BufferSlack bytes, of which only the first few matter.
struct ShortPiece {
  using Unaligned [[gnu::vector_size(BufferSlack), gnu::aligned(1), gnu::may_alias]] = char;
  Unaligned bytes;

  static ShortPiece at(const char* from) { return {*reinterpret_cast<const Unaligned*>(from)}; }
  void storeAt(char* to) const { *reinterpret_cast<Unaligned*>(to) = bytes; }

  /// In the first `count` bytes, or in all if that is more.
  bool agreesWith(const ShortPiece& other, int64_t count) const {
    using Bits = bool __attribute__((ext_vector_type(BufferSlack)));
    auto differs =
        __builtin_bit_cast(uint32_t, __builtin_convertvector(bytes != other.bytes, Bits));
    return differs == 0 || __builtin_ctz(differs) >= count;
  }
};

/// Eight bytes, which as code points fill a ShortPiece.
struct Word {
  static constexpr int64_t Size = 8;
  using Unaligned [[gnu::aligned(1), gnu::may_alias]] = uint64_t;
  using Bytes [[gnu::vector_size(Size)]] = uint8_t;
  using CodePoints [[gnu::vector_size(Size * 4), gnu::aligned(1), gnu::may_alias]] = uint32_t;
  uint64_t bytes;

  static Word at(const char* from) { return {*reinterpret_cast<const Unaligned*>(from)}; }
  void storeAt(char* to) const { *reinterpret_cast<Unaligned*>(to) = bytes; }

  /// A code point beyond ASCII gives a byte beyond it.
  static Word narrowedFrom(const char32_t* from) {
    CodePoints codePoints = *reinterpret_cast<const CodePoints*>(from);
    Bytes narrow = __builtin_convertvector(codePoints, Bytes) |
                   __builtin_convertvector(codePoints > 0x7F, Bytes);
    return {__builtin_bit_cast(uint64_t, narrow)};
  }
  void widenTo(char32_t* to) const {
    *reinterpret_cast<CodePoints*>(to) =
        __builtin_convertvector(__builtin_bit_cast(Bytes, bytes), CodePoints);
  }

  /// Keeps the first `count` bytes, fewer than Size.
  uint64_t first(int64_t count) const { return bytes & ((uint64_t{1} << count * 8) - 1); }
  /// Always false for a count of Size or more.
  bool startsWithAscii(int64_t count) const {
    return count < Size && (first(count) & 0x8080'8080'8080'8080) == 0;
  }
};

inline bool isShortNumber(int64_t value) { return value >= 0 && value < 100; }

/// The digits of such a number, and how many they are.
inline std::pair<Word, int64_t> spellShortNumber(int64_t value) {
  if (value < 10) [[likely]]
    return {{static_cast<uint64_t>('0' + value)}, 1};
  uint64_t tens = static_cast<uint64_t>(value) * 103 >> 10;
  return {{('0' + tens) | ('0' + value - (tens * 10)) << 8}, 2};
}

} // namespace motley::rt
