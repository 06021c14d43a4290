// Recognises a file's encoding and converts it to UTF-8 with LF line ends.
#include "motley/Support/Decoding.h"

#include <llvm/Support/ConvertUTF.h>

#include <algorithm>
#include <array>
#include <vector>

namespace motley {
namespace {

constexpr std::string_view Utf8Mark = "\xEF\xBB\xBF";
constexpr std::string_view LittleEndianMark = "\xFF\xFE";
constexpr std::string_view BigEndianMark = "\xFE\xFF";
constexpr std::string_view Utf32LittleEndianMark{"\xFF\xFE\0\0", 4};
constexpr std::string_view Utf32BigEndianMark{"\0\0\xFE\xFF", 4};
constexpr std::string_view ReplacementCharacter = "\xEF\xBF\xBD";
/// How much of a file the guesses about its kind look at.
constexpr size_t SampleSize = 4096;

size_t validUtf8Length(std::string_view bytes) {
  const auto* begin = reinterpret_cast<const llvm::UTF8*>(bytes.data());
  const llvm::UTF8* cursor = begin;
  llvm::isLegalUTF8String(&cursor, begin + bytes.size());
  return cursor - begin;
}

/// In UTF-16 most characters of a script have a zero byte, always on the same side.
bool looksLikeUtf16(std::string_view sample) {
  std::array<size_t, 2> zeros{};
  for (size_t i = 0; i < sample.size(); ++i) zeros[i % 2] += sample[i] == '\0' ? 1 : 0;
  auto [fewer, more] = std::minmax(zeros[0], zeros[1]);
  return more >= 2 && more > sample.size() / 4 && fewer <= more / 8;
}

/// Text in an old encoding is not valid UTF-8 either, but it has next to no control characters.
bool looksBinary(std::string_view sample) {
  size_t controls = std::count_if(sample.begin(), sample.end(), [](unsigned char byte) {
    return byte < '\t' || (byte > '\r' && byte < ' ');
  });
  return controls > 1 + sample.size() / 50 &&
         validUtf8Length(sample) + UNI_MAX_UTF8_BYTES_PER_CODE_POINT <= sample.size();
}

void appendWithPlainLineEnds(std::string& text, std::string_view piece) {
  for (size_t at = piece.find('\r'); at != std::string_view::npos; at = piece.find('\r')) {
    text += piece.substr(0, at);
    text += '\n';
    piece.remove_prefix(piece.substr(at).starts_with("\r\n") ? at + 2 : at + 1);
  }
  text += piece;
}

} // namespace

Content classifyContent(std::string_view bytes) {
  if (bytes.starts_with(Utf32LittleEndianMark) || bytes.starts_with(Utf32BigEndianMark))
    return Content::Utf32;
  if (bytes.starts_with(LittleEndianMark) || bytes.starts_with(BigEndianMark))
    return Content::Utf16;
  if (bytes.starts_with("\177ELF")) return Content::Executable;
  std::string_view sample = bytes.substr(0, SampleSize);
  if (looksLikeUtf16(sample)) return Content::UnmarkedUtf16;
  return looksBinary(sample) ? Content::Binary : Content::Utf8;
}

DecodedText decodeUtf8(std::string_view bytes) {
  if (bytes.starts_with(Utf8Mark)) bytes.remove_prefix(Utf8Mark.size());
  DecodedText decoded;
  decoded.text.reserve(bytes.size());
  while (true) {
    size_t valid = validUtf8Length(bytes);
    appendWithPlainLineEnds(decoded.text, bytes.substr(0, valid));
    if (valid == bytes.size()) return decoded;
    if (!decoded.faultAt) {
      decoded.faultAt = decoded.text.size();
      decoded.faultyByte = bytes[valid];
    }
    decoded.text += ReplacementCharacter;
    bytes.remove_prefix(valid + 1);
  }
}

DecodedText decodeUtf16(std::string_view bytes) {
  size_t highByte = bytes.starts_with(BigEndianMark) ? 0 : 1;
  std::vector<llvm::UTF16> units;
  for (size_t at = 2; at + 1 < bytes.size(); at += 2)
    units.push_back(static_cast<unsigned char>(bytes[at + highByte]) << 8 |
                    static_cast<unsigned char>(bytes[at + 1 - highByte]));

  std::string converted(units.size() * 3, '\0');
  const llvm::UTF16* source = units.data();
  auto* begin = reinterpret_cast<llvm::UTF8*>(converted.data());
  llvm::UTF8* target = begin;
  llvm::ConversionResult result = llvm::ConvertUTF16toUTF8(
      &source, source + units.size(), &target, begin + converted.size(), llvm::strictConversion);
  converted.resize(target - begin);

  DecodedText decoded;
  appendWithPlainLineEnds(decoded.text, converted);
  if (result != llvm::conversionOK || bytes.size() % 2 != 0) {
    decoded.faultAt = decoded.text.size();
    decoded.text += ReplacementCharacter;
  }
  return decoded;
}

} // namespace motley
