// The steps from which each language builds its own grammar of input.
#pragma once

#include <algorithm>
#include <string_view>

namespace motley::rt {

/// For std::from_chars, since the iterators of a view need not be pointers.
inline const char* endOf(std::string_view text) { return text.data() + text.size(); }

// Each of these removes something from the front of the text, and says whether it was there.

constexpr bool skipOneOf(std::string_view& text, std::string_view choices) {
  bool isThere = !text.empty() && choices.find(text.front()) != std::string_view::npos;
  if (isThere) text.remove_prefix(1);
  return isThere;
}

constexpr bool isDigit(char character) { return character >= '0' && character <= '9'; }

constexpr bool skipDigits(std::string_view& text) {
  size_t count = std::find_if_not(text.begin(), text.end(), isDigit) - text.begin();
  text.remove_prefix(count);
  return count > 0;
}

/// Commas count only where they look like thousands marks, Western or Indian: 12,99 is not 1299.
// grouped := digits  |  nonzero [digit [digit]] {',' digit digit [digit]} ',' digit digit digit
constexpr bool skipGroupedDigits(std::string_view& text) {
  std::string_view rest = text;
  auto skipGroup = [&rest] {
    size_t before = rest.size();
    skipDigits(rest);
    return before - rest.size();
  };
  size_t length = skipGroup();
  if (length == 0) return false;
  if (rest.starts_with(',')) {
    if (length > 3 || text.front() == '0') return false;
    while (skipOneOf(rest, ",")) {
      length = skipGroup();
      if (length != 2 && length != 3) return false;
    }
    if (length != 3) return false;
  }
  text = rest;
  return true;
}

// integer := ['+' | '-'] digits
constexpr bool skipInteger(std::string_view& text) {
  skipOneOf(text, "+-");
  return skipDigits(text);
}

/// Whether the text is empty, or is ('e' | 'E') integer.
constexpr bool isOptionalExponent(std::string_view text) {
  return text.empty() || (skipOneOf(text, "eE") && skipInteger(text) && text.empty());
}

constexpr std::string_view trimmed(std::string_view text, std::string_view blanks) {
  text.remove_prefix(std::min(text.find_first_not_of(blanks), text.size()));
  text.remove_suffix(text.size() - (text.find_last_not_of(blanks) + 1));
  return text;
}

} // namespace motley::rt
