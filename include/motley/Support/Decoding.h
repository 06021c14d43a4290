// From the bytes of a file, as an editor saved it, to the text that lexers read.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace motley {

/// What a file's first bytes say that it holds.
enum class Content : uint8_t { Utf8, Utf16, UnmarkedUtf16, Utf32, Executable, Binary };
Content classifyContent(std::string_view bytes);

struct DecodedText {
  /// Valid UTF-8 with no BOM, in which every line end is one LF.
  std::string text;
  /// Where the first bytes that do not decode were. U+FFFD stands in for them.
  std::optional<size_t> faultAt;
  unsigned char faultyByte = 0;
};
DecodedText decodeUtf8(std::string_view bytes);
/// The bytes must begin with a byte order mark.
DecodedText decodeUtf16(std::string_view bytes);

} // namespace motley
