// Windows speaks UTF-16, and scripts UTF-8. What is malformed becomes U+FFFD.
#pragma once

#include <span>
#include <string_view>

namespace motley::rt {

/// It needs room for one unit for each byte.
std::wstring_view toUtf16(std::string_view text, std::span<wchar_t> room);

inline constexpr size_t MaxBytesPerUnit = 3;
std::string_view toUtf8(std::wstring_view text, std::span<char> room);

} // namespace motley::rt
