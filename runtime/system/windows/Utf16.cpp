#include "runtime/system/windows/Utf16.h"

#include <windows.h>

namespace motley::rt {

std::wstring_view toUtf16(std::string_view text, std::span<wchar_t> room) {
  int count = MultiByteToWideChar(CP_UTF8, 0, text.data(), static_cast<int>(text.size()),
                                  room.data(), static_cast<int>(room.size()));
  return {room.data(), static_cast<size_t>(count)};
}

std::string_view toUtf8(std::wstring_view text, std::span<char> room) {
  int count = WideCharToMultiByte(CP_UTF8, 0, text.data(), static_cast<int>(text.size()),
                                  room.data(), static_cast<int>(room.size()), nullptr, nullptr);
  return {room.data(), static_cast<size_t>(count)};
}

} // namespace motley::rt
