// What was probably meant: by a character that only looks right, or by a word that is nearly right.
#pragma once

#include "motley/Support/Diagnostics.h"
#include "motley/Support/Source.h"

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace motley {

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

/// The comma may be meant to group thousands or to mark decimals, so this answers both.
inline constexpr Error<> CommaInNumber{
    "comma-in-number",
    "a number cannot hold a comma; the decimal mark is '.', and thousands have none"};

/// The candidate that `word` most likely misspells or miscapitalises, if any is close.
std::optional<std::string_view> nearestSpelling(std::string_view word,
                                                std::span<const std::string_view> candidates);
/// The other candidates that are as close to `word` as `nearest` is. With any, it is only a guess.
std::vector<std::string_view> rivalSpellings(std::string_view word, std::string_view nearest,
                                             std::span<const std::string_view> candidates);
/// Whether two names differ only in case or by one slip of the hand: close enough for a warning.
bool isSlipFor(std::string_view written, std::string_view meant);
/// As the words are written at the start of a sentence.
std::string withCapital(std::string_view words);

} // namespace motley
