// Characters and spellings, for lexers and their messages.
#pragma once

#include "motley/Support/Source.h"

#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace motley {

constexpr bool beginsCodePoint(char byte) { return (byte & 0xC0) != 0x80; }
/// The code point at `position` of valid UTF-8. Moves `position` past it.
char32_t decodeCodePoint(std::string_view text, size_t& position);
void appendCodePoint(std::string& text, char32_t codePoint);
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

/// A character that passes for an ASCII one, such as a curly quote or a no-break space.
struct Lookalike {
  std::string_view name;
  std::string_view replacement;
};
std::optional<Lookalike> lookalikeOf(char32_t codePoint);

/// What a language uses `'` and `"` for, so that no advice names a character that it refuses.
enum class Quotes : uint8_t {
  SingleAndDouble,
  DoubleAndApostrophe, ///< Only `"` quotes text, but a word may hold `'`.
  DoubleOnly,
  None, ///< It has no text to quote.
};

/// Reports the character at `position` as not allowed there, with the one to type instead if it
/// is a lookalike. A front end that calls this from several places wraps it in its Diagnostics.h.
void reportBadCharacter(DiagnosticEngine& diagnostics, const SourceFile& file, size_t position,
                        Quotes quotes);

/// The candidate that `word` most likely misspells or miscapitalises, if any is close.
std::optional<std::string_view> nearestSpelling(std::string_view word,
                                                std::span<const std::string_view> candidates);
/// Whether two names differ only in case or by one slip of the hand: close enough for a warning.
bool isSlipFor(std::string_view written, std::string_view meant);

} // namespace motley
