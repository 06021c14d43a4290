#include "motley/Support/Characters.h"

#include "motley/Support/Format.h"

#include <llvm/Support/ConvertUTF.h>
#include <llvm/Support/Unicode.h>
#include <utf8proc.h>

#include <array>
#include <optional>

namespace motley {
namespace {

constexpr size_t AbbreviatedLength = 40;
constexpr size_t MaxSuggestionBytes = 400;
constexpr char32_t ReplacementCharacter = 0xFFFD;

/// Moves past one code point, or past one byte if none begins there.
std::optional<char32_t> tryDecode(std::string_view text, size_t& position) {
  const auto* begin = reinterpret_cast<const llvm::UTF8*>(text.data());
  const llvm::UTF8* cursor = begin + position;
  llvm::UTF32 codePoint = 0;
  if (llvm::convertUTF8Sequence(&cursor, begin + text.size(), &codePoint, llvm::strictConversion) !=
      llvm::conversionOK) {
    ++position;
    return std::nullopt;
  }
  position = cursor - begin;
  return codePoint;
}

std::string escapeByte(unsigned char byte) {
  switch (byte) {
  case '\n': return "\\n";
  case '\r': return "\\r";
  case '\t': return "\\t";
  default: return format("\\x{:02X}", byte);
  }
}

/// Spells out what is not printable byte by byte, and puts a backslash before each of `special`.
std::string escape(std::string_view text, std::string_view special) {
  std::string shown;
  for (size_t position = 0; position < text.size();) {
    size_t begin = position;
    std::optional<char32_t> codePoint = tryDecode(text, position);
    std::string_view bytes = text.substr(begin, position - begin);
    if (!codePoint || !isPrintable(*codePoint)) {
      for (char byte : bytes) shown += escapeByte(byte);
      continue;
    }
    if (special.find(bytes) != std::string_view::npos) shown += '\\';
    shown += bytes;
  }
  return shown;
}

} // namespace

char32_t decodeCodePoint(std::string_view text, size_t& position) {
  if (static_cast<unsigned char>(text[position]) < 0x80) return text[position++];
  return tryDecode(text, position).value_or(ReplacementCharacter);
}

void appendCodePoint(std::string& text, char32_t codePoint) {
  std::array<char, UNI_MAX_UTF8_BYTES_PER_CODE_POINT> bytes{};
  char* end = bytes.data();
  if (!llvm::ConvertCodePointToUTF8(codePoint, end))
    llvm::ConvertCodePointToUTF8(ReplacementCharacter, end);
  text.append(bytes.data(), end);
}

bool isPrintable(char32_t codePoint) {
  if (codePoint < 0x7F) return codePoint >= ' ';
  return llvm::sys::unicode::isPrintable(static_cast<int>(codePoint));
}

bool isCombiningMark(char32_t codePoint) {
  utf8proc_category_t category = utf8proc_category(static_cast<utf8proc_int32_t>(codePoint));
  return category >= UTF8PROC_CATEGORY_MN && category <= UTF8PROC_CATEGORY_ME;
}

std::string escapeControls(std::string_view text) { return escape(text, ""); }

std::string quote(std::string_view text) { return '"' + escape(text, "\"\\") + '"'; }

std::string abbreviate(std::string_view text) {
  size_t end = 0;
  for (size_t count = 0; count < AbbreviatedLength && end < text.size(); ++count)
    decodeCodePoint(text, end);
  return std::string(text.substr(0, end)) + (end < text.size() ? "..." : "");
}

bool fitsSuggestion(std::string_view code) {
  return code.size() <= MaxSuggestionBytes && escapeControls(code) == code;
}

std::string_view suggestion(std::string_view code) { return fitsSuggestion(code) ? code : "..."; }

} // namespace motley
