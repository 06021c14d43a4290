#include "motley/Support/Spelling.h"

#include "Diagnostics.h"
#include "motley/Support/Characters.h"
#include "motley/Support/LookalikeNames.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/ADT/StringRef.h>
#include <utf8proc.h>

#include <algorithm>
#include <array>

namespace motley {
namespace {

struct LookalikeRange {
  char32_t first;
  char32_t last;
  Lookalike lookalike;
};

constexpr auto Lookalikes = std::to_array<LookalikeRange>({
    {0x00A0, 0x00A0, {"no-break space", " "}},
    {0x00AB, 0x00AB, {"double angle quote", "\""}},
    {0x00AD, 0x00AD, {"soft hyphen", ""}},
    {0x00B4, 0x00B4, {"spacing acute accent", "'"}},
    {0x00BB, 0x00BB, {"double angle quote", "\""}},
    {0x00D7, 0x00D7, {"multiplication sign", "*"}},
    {0x00F7, 0x00F7, {"division sign", "/"}},
    {0x02BC, 0x02BC, {"curly apostrophe", "'"}},
    {0x037E, 0x037E, {"Greek question mark", ";"}},
    {0x2000, 0x200A, {"typographic space", " "}},
    {0x200B, 0x200B, {"zero-width space", ""}},
    {0x200C, 0x200D, {"zero-width joining mark", ""}},
    {0x200E, 0x200F, {"text direction mark", ""}},
    {0x2010, 0x2011, {"typographic hyphen", "-"}},
    {0x2012, 0x2015, {"dash", "-"}},
    {0x2018, 0x201B, {"curly quote", "'"}},
    {0x201C, 0x201F, {"curly quote", "\""}},
    {0x2026, 0x2026, {"one-character ellipsis", "..."}},
    {0x202F, 0x202F, {"narrow no-break space", " "}},
    {0x2032, 0x2032, {"prime", "'"}},
    {0x2033, 0x2033, {"double prime", "\""}},
    {0x2044, 0x2044, {"fraction slash", "/"}},
    {0x2060, 0x2060, {"word joiner", ""}},
    {0x2212, 0x2212, {"typographic minus sign", "-"}},
    {0x2215, 0x2215, {"division slash", "/"}},
    {0x2217, 0x2217, {"mathematical asterisk", "*"}},
    {0x2260, 0x2260, {"not-equal sign", "!="}},
    {0x2264, 0x2264, {"less-or-equal sign", "<="}},
    {0x2265, 0x2265, {"greater-or-equal sign", ">="}},
    {0x3000, 0x3000, {"full-width space", " "}},
    {0x3002, 0x3002, {"full-width full stop", "."}},
    {0xFEFF, 0xFEFF, {"byte order mark", ""}},
});

/// Unicode repeats these from U+FF01, in the same order, as wide as a Chinese character.
constexpr std::string_view VisibleAscii = R"(!"#$%&'()*+,-./0123456789:;<=>?@)"
                                          R"(ABCDEFGHIJKLMNOPQRSTUVWXYZ[\]^_`)"
                                          R"(abcdefghijklmnopqrstuvwxyz{|}~)";
constexpr char32_t FirstFullWidth = 0xFF01;

/// What to type for a character that passes for `'`.
std::string_view replacementForSingleQuote(Quotes quotes, bool isApostrophe) {
  if (quotes == Quotes::SingleAndDouble) return "'";
  if (quotes == Quotes::None) return "";
  if (!isApostrophe) return "\"";
  return quotes == Quotes::DoubleAndApostrophe ? "'" : "";
}

std::string adviceFor(const Lookalike& lookalike) {
  if (lookalike.replacement.empty()) return "delete it";
  if (lookalike.replacement == " ") return "type an ordinary space instead";
  if (lookalike.replacement == "'") return "type \"'\" instead";
  return format("type '{}' instead", lookalike.replacement);
}

std::string describeCharacter(std::string_view bytes, uint32_t codePoint) {
  if (!isPrintable(codePoint)) return format("U+{:04X}", codePoint);
  if (codePoint < 0x80) return format("'{}'", bytes);
  return format("'{}' (U+{:04X})", bytes, codePoint);
}

bool isSameLetter(char one, char other) { return llvm::toLower(one) == llvm::toLower(other); }

size_t firstDifference(llvm::StringRef one, llvm::StringRef other) {
  return std::ranges::mismatch(one, other, isSameLetter).in1 - one.begin();
}

/// Edit distance alone counts two swapped neighbours as two slips.
bool differsByOneSwap(llvm::StringRef word, llvm::StringRef candidate) {
  if (word.size() != candidate.size()) return false;
  size_t at = firstDifference(word, candidate);
  return at + 1 < word.size() && isSameLetter(word[at], candidate[at + 1]) &&
         isSameLetter(word[at + 1], candidate[at]) &&
         word.substr(at + 2).equals_insensitive(candidate.substr(at + 2));
}

constexpr size_t MostSlips = 3;

/// Any number above `allowed` means only that there are too many.
size_t countSlips(llvm::StringRef word, llvm::StringRef candidate, size_t allowed) {
  if (candidate.size() > word.size() + allowed) return allowed + 1;
  if (differsByOneSwap(word, candidate)) return 1;
  return word.edit_distance_insensitive(candidate, true, allowed);
}

} // namespace

std::optional<Lookalike> lookalikeOf(char32_t codePoint) {
  if (codePoint >= FirstFullWidth && codePoint < FirstFullWidth + VisibleAscii.size())
    return Lookalike{"full-width character", VisibleAscii.substr(codePoint - FirstFullWidth, 1)};
  for (const LookalikeRange& range : Lookalikes)
    if (range.first <= codePoint && codePoint <= range.last) return range.lookalike;
  return std::nullopt;
}

void reportBadCharacter(DiagnosticEngine& diagnostics, const SourceFile& file, size_t position,
                        Quotes quotes) {
  size_t end = position;
  char32_t codePoint = decodeCodePoint(file.text, end);
  SourceRange range = file.rangeAt(position, end);
  std::optional<Lookalike> lookalike = lookalikeOf(codePoint);
  bool isApostrophe = position > 0 && llvm::isAlnum(file.text[position - 1]);
  if (lookalike && lookalike->replacement == "'")
    lookalike->replacement = replacementForSingleQuote(quotes, isApostrophe);
  if (!lookalike)
    return diagnostics.report(
        range, diag::BadCharacter,
        describeCharacter(file.text.substr(position, end - position), codePoint));
  diagnostics.report(range, diag::LookalikeCharacter, lookalike->name, codePoint,
                     adviceFor(*lookalike));
  diagnostics.offer(range, lookalike->replacement);
}

std::optional<std::string_view> nearestSpelling(std::string_view word,
                                                std::span<const std::string_view> candidates) {
  // Edit distance is quadratic, and nobody misspells a word this long.
  constexpr size_t LongestWord = 100;
  if (word.size() > LongestWord) return std::nullopt;
  for (std::string_view candidate : candidates)
    if (looksLike(word, candidate)) return candidate;
  size_t allowed = std::min(word.size() / 3, MostSlips);
  size_t fewest = allowed + 1;
  std::optional<std::string_view> nearest;
  for (std::string_view candidate : candidates) {
    if (candidate == word) continue;
    size_t slips = countSlips(word, candidate, allowed);
    if (slips < fewest) {
      fewest = slips;
      nearest = candidate;
    }
  }
  return nearest;
}

std::vector<std::string_view> rivalSpellings(std::string_view word, std::string_view nearest,
                                             std::span<const std::string_view> candidates) {
  std::vector<std::string_view> rivals;
  if (looksLike(word, nearest)) return rivals;
  size_t slips = countSlips(word, nearest, MostSlips);
  for (std::string_view candidate : candidates)
    if (candidate != word && candidate != nearest &&
        countSlips(word, candidate, MostSlips) == slips)
      rivals.push_back(candidate);
  return rivals;
}

bool isSlipFor(std::string_view written, std::string_view meant) {
  constexpr size_t ShortestTelling = 4;
  llvm::StringRef one = written;
  llvm::StringRef other = meant;
  if (one.equals_insensitive(other)) return one != other && one.size() > 1;
  if (other.size() < ShortestTelling) return false;
  if (differsByOneSwap(one, other)) return true;
  size_t at = firstDifference(one, other);
  llvm::StringRef rest = one.substr(at);
  llvm::StringRef otherRest = other.substr(at);
  // `row1` and `row2`, or `point x` and `point y`, are a series.
  auto marksSeries = [&](llvm::StringRef tail) {
    bool startsWord = at == 0 || one[at - 1] == ' ';
    return !tail.empty() &&
           (llvm::isDigit(tail[0]) || (startsWord && (tail.size() == 1 || tail[1] == ' ')));
  };
  if (marksSeries(rest) || marksSeries(otherRest)) return false;
  return rest.substr(rest.size() >= otherRest.size() ? 1 : 0)
      .equals_insensitive(otherRest.substr(otherRest.size() >= rest.size() ? 1 : 0));
}

std::string withCapital(std::string_view words) {
  if (words.empty()) return {};
  size_t rest = 0;
  std::string written;
  appendCodePoint(written,
                  utf8proc_totitle(static_cast<utf8proc_int32_t>(decodeCodePoint(words, rest))));
  return written.append(words.substr(rest));
}

} // namespace motley
