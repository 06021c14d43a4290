// Reduces a name to what the eye sees of it, and words the difference that it misses.
#include "motley/Support/LookalikeNames.h"

#include "Diagnostics.h"
#include "motley/Support/Characters.h"
#include "motley/Support/Spelling.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>
#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <map>

namespace motley {
namespace {

/// Letters that are drawn as the Latin ones below them.
struct Alphabet {
  std::string_view name;
  std::u32string_view letters;
  std::string_view latin;
};
constexpr auto Alphabets = std::to_array<Alphabet>({
    {"Cyrillic", U"АВСЕНІЈКМОРԚЅТԜХУҮасеһіјорԛѕԝху", //
     "ABCEHIJKMOPQSTWXYYacehijopqswxy"},
    {"Greek", U"ΑΒΕΗΙΚΜΝΟΡΤΧΥΖϳο", //
     "ABEHIKMNOPTXYZjo"},
});

const utf8proc_property_t& propertiesOf(char32_t character) {
  return *utf8proc_get_property(static_cast<utf8proc_int32_t>(character));
}

/// Unicode also reduces `²` and `①` to digits, but nobody would take them for those.
bool hasShapeOfItsOwn(char32_t character) {
  return llvm::is_contained({UTF8PROC_DECOMP_TYPE_SUPER, UTF8PROC_DECOMP_TYPE_SUB,
                             UTF8PROC_DECOMP_TYPE_CIRCLE, UTF8PROC_DECOMP_TYPE_SQUARE,
                             UTF8PROC_DECOMP_TYPE_FRACTION},
                            propertiesOf(character).decomp_type);
}

char32_t asLatin(char32_t letter) {
  for (const Alphabet& alphabet : Alphabets)
    if (size_t at = alphabet.letters.find(letter); at != std::u32string_view::npos)
      return alphabet.latin[at];
  return letter;
}

/// Appends the letters and marks that a character is drawn with: none, if it is invisible.
void appendParts(std::u32string& parts, char32_t character) {
  if (character < 0x80) {
    auto byte = static_cast<char>(character);
    if (llvm::isPrint(byte) || llvm::isSpace(byte)) parts += character;
    return;
  }
  if (std::optional<Lookalike> lookalike = lookalikeOf(character)) {
    parts.append(lookalike->replacement.begin(), lookalike->replacement.end());
    return;
  }
  constexpr size_t LongestDecomposition = 18; // Of U+FDFA.
  std::array<utf8proc_int32_t, LongestDecomposition> buffer{};
  auto options = static_cast<utf8proc_option_t>(
      UTF8PROC_DECOMPOSE | UTF8PROC_IGNORE | (hasShapeOfItsOwn(character) ? 0 : UTF8PROC_COMPAT));
  utf8proc_ssize_t count = utf8proc_decompose_char(static_cast<utf8proc_int32_t>(character),
                                                   buffer.data(), buffer.size(), options, nullptr);
  for (utf8proc_int32_t part : llvm::ArrayRef(buffer).take_front(count)) parts += asLatin(part);
}

/// Marks on different sides of a letter may be typed in any order. utf8proc would sort them too,
/// but in quadratic time.
void sortMarks(std::u32string& parts) {
  std::multimap<int, char32_t> marksBySide;
  for (size_t at = 0; at <= parts.size(); ++at) {
    if (int side = at < parts.size() ? propertiesOf(parts[at]).combining_class : 0) {
      marksBySide.emplace(side, parts[at]);
      continue;
    }
    llvm::copy(llvm::make_second_range(marksBySide), &parts[at - marksBySide.size()]);
    marksBySide.clear();
  }
}

std::string appearanceOf(std::string_view name) {
  if (llvm::all_of(name, llvm::isPrint)) return std::string(name);
  std::u32string parts;
  for (size_t position = 0; position < name.size();)
    appendParts(parts, decodeCodePoint(name, position));
  sortMarks(parts);

  // An unusual space counts only where it alone parts two words.
  std::string appearance;
  for (char32_t part : parts)
    if (part != ' ' || !(appearance.empty() || appearance.ends_with(' ')))
      appendCodePoint(appearance, part);
  if (appearance.ends_with(' ')) appearance.pop_back();
  return appearance;
}

std::u32string codePointsOf(std::string_view text) {
  std::u32string codePoints;
  for (size_t position = 0; position < text.size();) codePoints += decodeCodePoint(text, position);
  return codePoints;
}

std::string describe(char32_t character) {
  std::string code = format("U+{:04X}", static_cast<uint32_t>(character));
  if (character == ' ') return "an ordinary space";
  if (std::optional<Lookalike> lookalike = lookalikeOf(character))
    return format("a {} ({})", lookalike->name, code);
  for (const Alphabet& alphabet : Alphabets)
    if (alphabet.letters.find(character) != std::u32string_view::npos)
      return format("a {} letter ({})", alphabet.name, code);
  if (isCombiningMark(character)) return format("a combining mark ({})", code);
  std::string shown;
  appendCodePoint(shown, character);
  return escapeControls(shown) == shown ? format("'{}' ({})", shown, code) : code;
}

std::string describe(std::u32string_view characters) {
  constexpr size_t MostShown = 3;
  if (characters.empty()) return "nothing";
  llvm::SmallVector<std::string, MostShown + 1> descriptions;
  for (char32_t character : characters.substr(0, MostShown))
    descriptions.push_back(describe(character));
  if (characters.size() > MostShown) descriptions.emplace_back("more");
  return llvm::join(descriptions, " and ");
}

/// What each spelling has between the start and the end that they share.
std::pair<std::string, std::string> describeDifference(std::string_view one,
                                                       std::string_view other) {
  std::u32string first = codePointsOf(one);
  std::u32string second = codePointsOf(other);
  while (!first.empty() && second.ends_with(first.back())) {
    first.pop_back();
    second.pop_back();
  }
  size_t shared = std::ranges::mismatch(first, second).in1 - first.begin();
  return {describe(first.substr(shared)), describe(second.substr(shared))};
}

} // namespace

bool LookalikeNames::add(std::string_view spelling, SourceRange range,
                         DiagnosticEngine& diagnostics) {
  std::string appearance = appearanceOf(spelling);
  const Name* twin = nullptr;
  for (const LookalikeNames* scope = this; scope != nullptr; scope = scope->outer_) {
    if (scope->spellings_.contains(spelling)) return false;
    auto found = scope->firstByAppearance_.find(appearance);
    if (found != scope->firstByAppearance_.end()) twin = &found->second;
  }
  spellings_.insert(spelling);
  if (twin == nullptr) {
    firstByAppearance_[appearance] = {std::string(spelling), range};
    return false;
  }
  auto [here, there] = describeDifference(spelling, twin->spelling);
  diagnostics.report(range, diag::LookalikeName, abbreviate(spelling), here, there);
  diagnostics.report(twin->range, diag::OtherName);
  return true;
}

void LookalikeNames::absorb(const LookalikeNames& other) {
  for (const auto& spelling : other.spellings_) spellings_.insert(spelling.getKey());
  for (const auto& name : other.firstByAppearance_)
    firstByAppearance_.try_emplace(name.getKey(), name.getValue());
}

bool looksLike(std::string_view one, std::string_view other) {
  if (llvm::all_of(one, llvm::isPrint) && llvm::all_of(other, llvm::isPrint)) return false;
  return one != other && appearanceOf(one) == appearanceOf(other);
}

void noteHiddenDifference(DiagnosticEngine& diagnostics, SourceRange range,
                          std::string_view written, std::string_view meant) {
  if (!looksLike(written, meant)) return;
  auto [here, there] = describeDifference(written, meant);
  diagnostics.report(range, diag::HiddenDifference, here, there);
}

} // namespace motley
