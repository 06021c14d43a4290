// The `#` command: a string read as an integer.
#include "runtime/blandfruit/IntegerText.h"

#include "runtime/bigint/BigInt.h"
#include "runtime/core/Error.h"
#include "runtime/list/Buffer.h"

#include <charconv>

namespace motley::rt {

extern "C" BigInt motley_blandfruit_parse_integer(Text text, Text complaint, Where where) {
  std::string_view bytes = bytesOf(text);
  int64_t small = 0;
  auto [end, error] = std::from_chars(bytes.begin(), bytes.end(), small);
  if (error == std::errc() && end == bytes.end()) return {small, nullptr};

  IntegerScanner scanner;
  Chars characters = makeChars(bytes, where);
  // The first place is kept for the sign.
  Text digits = makeText("0", where);
  for (char32_t character : elementsOf<char32_t>(characters)) {
    int digit = scanner.take(character);
    char ascii = static_cast<char>('0' + digit);
    if (digit != IntegerScanner::NoDigit) digits = appendBytes(digits, {&ascii, 1}, where);
  }
  motley_list_release(characters);
  if (!scanner.isComplete()) fail(where, {bytesOf(complaint), quoted(bytes)});
  if (scanner.isNegative()) *dataOf<char>(digits) = '-';
  return adoptDigits(digits);
}

} // namespace motley::rt
