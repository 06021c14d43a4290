// Makes any bytes safe to show on a terminal.
#include "runtime/core/Report.h"

#include "runtime/core/StandIn.h"
#include "runtime/io/Utf8.h"

#include <algorithm>
#include <span>

namespace motley::rt {
namespace {

struct Range {
  char32_t first;
  char32_t last;
};

/// What would be unseen, or would move the text around it.
constexpr auto Invisible = std::to_array<Range>(
    {{0x80, 0x9F}, {0x200B, 0x200F}, {0x2028, 0x202E}, {0x2060, 0x2069}, {0xFEFF, 0xFEFF}});
// The main blocks only: wcwidth would depend on the locale, and a miss only shifts a caret.
constexpr auto Combining = std::to_array<Range>({{0x300, 0x36F}, {0xFE00, 0xFE0F}});
constexpr auto Wide = std::to_array<Range>({{0x1100, 0x115F},
                                            {0x2E80, 0xA4CF},
                                            {0xAC00, 0xD7A3},
                                            {0xF900, 0xFAFF},
                                            {0xFF01, 0xFF60},
                                            {0x1F300, 0x1FAFF},
                                            {0x20000, 0x3FFFD}});

bool isIn(std::span<const Range> ranges, char32_t codePoint) {
  return std::any_of(ranges.begin(), ranges.end(), [&](Range range) {
    return codePoint >= range.first && codePoint <= range.last;
  });
}

size_t widthOf(char32_t codePoint) {
  if (isIn(Combining, codePoint)) return 0;
  return isIn(Wide, codePoint) ? 2 : 1;
}

} // namespace

void Report::add(Message pieces) {
  for (std::string_view piece : pieces)
    while (!piece.empty()) addCodePoint(takeCodePoint(piece));
}

void Report::addSpaces(size_t count) {
  for (; count > 0; --count) addBytes(" ", 1);
}

void Report::endLine() {
  addBytes("\n", 0);
  flush();
  width_ = 0;
}

void Report::addCodePoint(char32_t codePoint) {
  if (size_t named = std::u32string_view(U"\n\r\t").find(codePoint);
      named != std::string_view::npos)
    return addBytes({&"\\n\\r\\t"[named * 2], 2}, 2);
  if (codePoint < ' ' || codePoint == 0x7F || isStrayByte(codePoint))
    return addEscape("\\x", codePoint, 2);
  if (isIn(Invisible, codePoint)) return addEscape("\\u", codePoint, 4);
  std::array<char, MaxUtf8Length> utf8;
  addBytes({utf8.data(), writeCodePoint(utf8.data(), codePoint)}, widthOf(codePoint));
}

void Report::addEscape(std::string_view prefix, char32_t number, int digits) {
  addBytes(prefix, prefix.size());
  while (digits-- > 0) addBytes({&"0123456789ABCDEF"[number >> digits * 4 & 0xF], 1}, 1);
}

void Report::addBytes(std::string_view bytes, size_t width) {
  if (size_ + bytes.size() > bytes_.size()) flush();
  size_ += bytes.copy(&bytes_[size_], bytes.size());
  width_ += width;
}

void Report::flush() {
  // If this fails, there is nowhere left to say so.
  writeStream(StandardError, {bytes_.data(), size_});
  size_ = 0;
}

} // namespace motley::rt
