// Converts piece by piece, and keeps back a character of which only a part has come.
#include "runtime/system/windows/Console.h"

#include "runtime/io/Utf8.h"
#include "runtime/system/windows/Utf16.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cerrno>

namespace motley::rt {
namespace {

constexpr size_t PieceSize = 4096;
constexpr wchar_t CtrlZ = 0x1A;

std::array<char, (PieceSize + 1) * MaxBytesPerUnit> typed;
std::string_view unread;
bool isAtStartOfLine = true;

std::array<char, PieceSize> unwritten;
size_t unwrittenSize = 0;

/// Leaves `unread` empty at the end of input.
int awaitTyping(HANDLE console) {
  std::array<wchar_t, PieceSize + 1> units;
  DWORD count = 0;
  SetLastError(ERROR_SUCCESS);
  if (!ReadConsoleW(console, units.data(), PieceSize, &count, nullptr)) return EIO;
  // Ctrl-C ends the read with nothing, which must not pass for the end of input.
  if (count == 0 && GetLastError() == ERROR_OPERATION_ABORTED) return EINTR;
  if (DWORD more = 0; count > 0 && IS_HIGH_SURROGATE(units[count - 1]))
    if (ReadConsoleW(console, &units[count], 1, &more, nullptr)) count += more;

  std::wstring_view text(units.data(), count);
  if (isAtStartOfLine && text.starts_with(CtrlZ)) return 0;
  isAtStartOfLine = text.ends_with(L'\n');
  unread = toUtf8(text, typed);
  return 0;
}

/// How many bytes at the end are the start of a character that needs more.
size_t sizeOfUnfinished(std::string_view bytes) {
  for (size_t size = 1; size < MaxUtf8Length && size <= bytes.size(); ++size) {
    char byte = bytes[bytes.size() - size];
    if (continuesCodePoint(byte)) continue;
    return static_cast<size_t>(std::countl_one(static_cast<uint8_t>(byte))) > size ? size : 0;
  }
  return 0;
}

bool show(HANDLE console, std::string_view bytes) {
  std::array<wchar_t, PieceSize> room;
  for (std::wstring_view rest = toUtf16(bytes, room); !rest.empty();) {
    DWORD count = 0;
    if (!WriteConsoleW(console, rest.data(), rest.size(), &count, nullptr)) return false;
    rest.remove_prefix(count);
  }
  return true;
}

} // namespace

bool isConsole(HANDLE handle) {
  DWORD mode = 0;
  return GetConsoleMode(handle, &mode) != 0;
}

Received readSomeFromConsole(HANDLE console, std::span<char> room) {
  if (unread.empty())
    if (int error = awaitTyping(console)) return {.error = error};
  size_t count = unread.copy(room.data(), room.size());
  unread.remove_prefix(count);
  return {count};
}

int writeFullyToConsole(HANDLE console, std::string_view bytes) {
  while (!bytes.empty()) {
    size_t added = bytes.copy(&unwritten[unwrittenSize], PieceSize - unwrittenSize);
    bytes.remove_prefix(added);
    std::string_view piece(unwritten.data(), unwrittenSize + added);
    unwrittenSize = sizeOfUnfinished(piece);
    if (!show(console, piece.substr(0, piece.size() - unwrittenSize))) return EIO;
    std::shift_left(unwritten.begin(), unwritten.begin() + piece.size(),
                    std::ssize(piece) - static_cast<ptrdiff_t>(unwrittenSize));
  }
  return 0;
}

} // namespace motley::rt
