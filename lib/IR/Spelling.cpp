// How the text form spells names and constants.
#include "Spelling.h"

#include "motley/Support/Characters.h"
#include "motley/Support/Format.h"

#include <llvm/ADT/StringExtras.h>

#include <bit>
#include <cerrno>
#include <charconv>
#include <cmath>
#include <cstdlib>
#include <limits>

namespace motley::ir {
namespace {

constexpr auto UsualNanBits = std::bit_cast<uint64_t>(std::numeric_limits<double>::quiet_NaN());

bool isPlainName(std::string_view name) {
  return !name.empty() && (llvm::isAlpha(name.front()) || name.front() == '_') &&
         llvm::all_of(name, isWordCharacter) && !spellsValue(name);
}

template <typename Number, typename... Base>
std::optional<Number> readWhole(std::string_view word, Base... base) {
  Number value{};
  const char* end = word.data() + word.size();
  auto [stop, error] = std::from_chars(word.data(), end, value, base...);
  return error == std::errc() && stop == end ? std::optional(value) : std::nullopt;
}

/// libc++ has no from_chars for these.
std::optional<double> readReal(const std::string& word) {
  char* stop = nullptr;
  errno = 0;
  double value = std::strtod(word.c_str(), &stop);
  bool isOutOfRange = errno == ERANGE && (value == 0 || std::isinf(value));
  if (word.empty() || stop != word.data() + word.size() || isOutOfRange) return std::nullopt;
  return value;
}

} // namespace

bool isWordCharacter(char character) {
  return llvm::isAlnum(character) || character == '_' || character == '.';
}

bool spellsValue(std::string_view word) {
  return word.size() > 1 && word.front() == 'v' && llvm::all_of(word.substr(1), llvm::isDigit);
}

std::string Speller::spell(std::string_view name) {
  std::string spelling = isPlainName(name) ? std::string(name) : quote(name);
  uint32_t uses = ++uses_[name];
  return uses == 1 ? spelling : spelling + '#' + std::to_string(uses);
}

std::string spellFloat(double value) {
  auto bits = std::bit_cast<uint64_t>(value);
  if (std::isnan(value) && bits != UsualNanBits) return format("0x{:X}", bits);
  return format("{}", value);
}

std::string spellFixed(Fixed value) {
  std::string digits = std::to_string(value.coefficient);
  if (value.scale == 0) return digits;
  size_t signLength = value.coefficient < 0 ? 1 : 0;
  size_t fullLength = signLength + 1 + value.scale;
  if (digits.size() < fullLength) digits.insert(signLength, fullLength - digits.size(), '0');
  return digits.insert(digits.size() - value.scale, ".");
}

std::optional<int64_t> readInteger(std::string_view word) { return readWhole<int64_t>(word); }

std::optional<double> readFloat(std::string_view word) {
  if (!word.starts_with("0x")) return readReal(std::string(word));
  std::optional<uint64_t> bits = readWhole<uint64_t>(word.substr(2), 16);
  return bits ? std::optional(std::bit_cast<double>(*bits)) : std::nullopt;
}

std::optional<Fixed> readFixed(std::string_view word) {
  auto [whole, fraction] = llvm::StringRef(word).split('.');
  std::optional<int64_t> coefficient = readInteger(whole.str() + fraction.str());
  if (!coefficient || fraction.size() > UINT8_MAX || !llvm::all_of(fraction, llvm::isDigit))
    return std::nullopt;
  return Fixed{*coefficient, static_cast<uint8_t>(fraction.size())};
}

} // namespace motley::ir
