// Finds why an answer was refused, and words it.
#include "runtime/io/Refusal.h"

#include "runtime/core/Error.h"
#include "runtime/io/Scanning.h"
#include "runtime/io/Utf8.h"

#include <array>

namespace motley::rt {
namespace {

constexpr std::string_view Blanks = " \t";
constexpr size_t Nowhere = std::string_view::npos;

struct HiddenCause {
  char32_t first;
  char32_t last;
  std::string_view clause;
};

constexpr std::string_view NoBreakSpace = ", which holds a no-break space; delete it";
constexpr std::string_view OddSpace = ", which holds a typographic space; delete it";
constexpr std::string_view Invisible = ", which holds an invisible character; delete it";

/// What word processors, web pages and spreadsheets put in and around numbers. Faults of the whole
/// file come first, since they explain the others.
constexpr auto HiddenCauses = std::to_array<HiddenCause>({
    {StrayByteBase + 0x80, StrayByteBase + 0xFF, ", which is not UTF-8; save the input as UTF-8"},
    {0x0000, 0x0000, ", which holds a NUL byte, as UTF-16 does; save the input as UTF-8"},
    {0xFEFF, 0xFEFF, ", which holds a byte order mark; save the input as UTF-8 without one"},
    {0x00A0, 0x00A0, NoBreakSpace},
    {0x202F, 0x202F, NoBreakSpace},
    {0x2000, 0x200A, OddSpace},
    {0x3000, 0x3000, OddSpace},
    {0x00AD, 0x00AD, Invisible},
    {0x200B, 0x200F, Invisible},
    {0x202A, 0x202E, Invisible},
    {0x2060, 0x2069, Invisible},
    {0x2212, 0x2212, ", which holds a typographic minus sign; type '-' instead"},
    {0x2010, 0x2015, ", which holds a typographic dash; type '-' for a minus"},
    {0xFF01, 0xFF5E, ", which holds a full-width character; type the ordinary one instead"},
});

bool holds(std::string_view text, const HiddenCause& cause) {
  while (!text.empty())
    if (char32_t found = takeCodePoint(text); found >= cause.first && found <= cause.last)
      return true;
  return false;
}

bool holdsAnyOf(std::string_view text, std::string_view choices) {
  return text.find_first_of(choices) != Nowhere;
}

/// Whether it has a digit, and nothing but what numbers hold or what looks like a digit.
bool isNearlyNumber(std::string_view text) {
  return std::ranges::any_of(text, isDigit) &&
         text.find_first_not_of("0123456789+-.,eE \tOolI") == Nowhere;
}

bool isBetween(std::string_view text, char first, char last) {
  return text.size() >= 2 && text.front() == first && text.back() == last &&
         isNearlyNumber(text.substr(1, text.size() - 2));
}

/// For a number as a spreadsheet exports it.
std::string_view adviceOnCell(std::string_view text) {
  if (isBetween(text, '"', '"')) return "leave out the quotes";
  if (isBetween(text, '(', ')')) return "write a negative number with a minus sign in front";
  if ((text.ends_with(',') || text.ends_with(';')) &&
      isNearlyNumber(text.substr(0, text.size() - 1)))
    return "leave out the separator after the number";
  return {};
}

/// Passes the pieces of the message to `say`.
void word(void (*say)(Where, Message), Where where, std::string_view wanted,
          std::string_view answer, std::string_view advice) {
  std::string_view shown = quoted(answer);
  if (trimmed(answer, Blanks).empty()) shown = answer.empty() ? "an empty line" : "a blank line";
  std::string_view cause = hiddenCauseIn(answer);
  if (!cause.empty()) advice = {};
  say(where, {"expected ", wanted, ", but the input was ", shown, cause, advice.empty() ? "" : "; ",
              advice});
}

} // namespace

void refuse(Where where, std::string_view wanted, std::optional<std::string_view> answer,
            std::string_view advice) {
  if (answer) word(fail, where, wanted, *answer, advice);
  fail(where, {"expected ", wanted, ", but the input has ended"});
}

void explainRefusal(Where where, std::string_view wanted, std::string_view answer,
                    std::string_view advice) {
  if (!advice.empty() || trimmed(answer, Blanks).empty() || !hiddenCauseIn(answer).empty())
    word(note, where, wanted, answer, advice);
}

std::string_view adviceOnNumber(std::string_view answer) {
  std::string_view text = trimmed(answer, Blanks);
  if (std::string_view advice = adviceOnCell(text); !advice.empty()) return advice;
  if (!isNearlyNumber(text)) return {};
  if (holdsAnyOf(text, "Oo")) return "the letter O is not the digit 0";
  if (holdsAnyOf(text, "lI")) return "the letters l and I are not the digit 1";
  if (holdsAnyOf(text, Blanks)) return "write one number on a line, with no spaces inside it";
  if (holdsAnyOf(text, ",")) return "write a point before a fraction, and no commas";

  bool hasWholePart = skipInteger(text);
  if (!skipOneOf(text, ".")) return {};
  bool hasFraction = skipDigits(text);
  if (!isOptionalExponent(text) || hasWholePart == hasFraction) return {};
  return hasFraction ? "write a digit before the point" : "write a digit after the point";
}

std::string_view adviceOnWholeNumber(std::string_view answer) {
  std::string_view text = trimmed(answer, Blanks);
  if (isNearlyNumber(text) && holdsAnyOf(text, ".,") && adviceOnCell(text).empty())
    return "a whole number has no point and no commas";
  return adviceOnNumber(answer);
}

std::string_view hiddenCauseIn(std::string_view text) {
  for (const HiddenCause& cause : HiddenCauses)
    if (holds(text, cause)) return cause.clause;
  return {};
}

} // namespace motley::rt
