// The `#` command: a string read as an integer.
#include "runtime/blandfruit/IntegerText.h"

#include "runtime/bigint/BigInt.h"
#include "runtime/core/Error.h"
#include "runtime/io/Refusal.h"
#include "runtime/io/Scanning.h"
#include "runtime/io/Utf8.h"
#include "runtime/list/Buffer.h"

#include <charconv>

namespace motley::rt {

extern "C" BigInt motley_blandfruit_parse_integer(Text text, Text complaint, Where where) {
  std::string_view bytes = bytesOf(text);
  int64_t small = 0;
  auto [end, error] = std::from_chars(bytes.data(), endOf(bytes), small);
  if (error == std::errc() && end == endOf(bytes)) return {small, nullptr};

  IntegerScanner scanner;
  // The first place is kept for the sign.
  Text digits = makeText("0", where);
  for (std::string_view rest = bytes; !rest.empty();) {
    int digit = scanner.take(takeCodePoint(rest));
    char ascii = static_cast<char>('0' + digit);
    if (digit != IntegerScanner::NoDigit) digits = appendBytes(digits, {&ascii, 1}, where);
  }
  if (!scanner.isComplete()) fail(where, {bytesOf(complaint), quoted(bytes), hiddenCauseIn(bytes)});
  if (scanner.isNegative()) *dataOf<char>(digits) = '-';
  return adoptDigits(digits);
}

} // namespace motley::rt
