// Code points, and text made safe to show in a message.
#pragma once

#include <string>
#include <string_view>

namespace motley {

constexpr bool beginsCodePoint(char byte) { return (byte & 0xC0) != 0x80; }
/// The code point at `position` of valid UTF-8. Moves `position` past it.
char32_t decodeCodePoint(std::string_view text, size_t& position);
void appendCodePoint(std::string& text, char32_t codePoint);
bool isPrintable(char32_t codePoint);
/// An accent, a vowel sign or the like, which is drawn on or beside the letter before it.
bool isCombiningMark(char32_t codePoint);

/// The text with its control characters and stray bytes spelt out, so that it is safe to show.
std::string escapeControls(std::string_view text);
/// The text in double quotes, with quotes, backslashes, controls and stray bytes escaped.
std::string quote(std::string_view text);
/// At most the first few dozen characters, then an ellipsis: enough to recognise it in a message.
std::string abbreviate(std::string_view text);
/// Whether a message can show this code exactly, for the user to copy.
bool fitsSuggestion(std::string_view code);
/// The code if it fits, or else an ellipsis that stands for all of it: a part would be wrong code.
std::string_view suggestion(std::string_view code);

} // namespace motley
