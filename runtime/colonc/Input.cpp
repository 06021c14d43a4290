// `input`: one line, read as the variable's type.
#include "runtime/core/Input.h"

#include "runtime/core/Error.h"
#include "runtime/core/Scanning.h"
#include "runtime/list/Buffer.h"

#include <algorithm>
#include <charconv>
#include <cstdlib>
#include <strings.h>

namespace motley::rt {
namespace {

/// A lone CR ends a line too. Its LF, if any, is left for the next read, so as not to wait for it.
bool lastLineEndedInCr = false;

class Line {
public:
  explicit Line(Where where) : where_(where), text_(allocateBuffer(0, Layout::Bytes1, where)) {
    skipByteOrderMark(where);
    int byte = readByte(where);
    if (lastLineEndedInCr && byte == '\n') byte = readByte(where);
    isPastEnd_ = byte == EndOfInput;
    for (; byte != EndOfInput && byte != '\n' && byte != '\r'; byte = readByte(where))
      append(static_cast<char>(byte));
    lastLineEndedInCr = byte == '\r';
  }
  Line(const Line&) = delete;
  ~Line() { motley_list_release(text_); }

  std::string_view view() const { return bytesOf(text_); }
  Text share() const {
    retain(text_);
    return text_;
  }

  /// Without the blanks around it, or a plus sign that no other sign follows.
  std::string_view number() const {
    std::string_view rest = trimmed(view(), " \t\v\f");
    if (rest.starts_with('+') && !rest.starts_with("+-")) rest.remove_prefix(1);
    return rest;
  }

  /// The value of a valid float. It uses up the line, which is rewritten for strtod.
  float takeFloat() {
    append('\0');
    char* bytes = dataOf<char>(text_);
    text_->length = std::remove(bytes, bytes + text_->length, ',') - bytes;
    return static_cast<float>(std::strtod(bytes, nullptr));
  }

  [[noreturn]] void reject(std::string_view expected) const {
    if (isPastEnd_) fail(where_, {"expected ", expected, ", but the input has ended"});
    fail(where_, {"expected ", expected, ", but the input was ", quoted(view())});
  }

private:
  void append(char byte) {
    if (canHold(text_, text_->length + 1))
      dataOf<char>(text_)[text_->length++] = byte;
    else
      text_ = appendBytes(text_, {&byte, 1}, where_);
  }

  Where where_;
  Text text_;
  bool isPastEnd_;
};

bool equalsInAnyCase(std::string_view text, std::string_view word) {
  return text.size() == word.size() && strncasecmp(text.data(), word.data(), word.size()) == 0;
}

// float := ['-'] ('NaN' | 'Infinity' | mantissa [('e' | 'E') ['+' | '-'] digits])
// mantissa := digit {digit | ','} ['.' [digits]]  |  '.' digits
bool isFloat(std::string_view text) {
  skipOneOf(text, "-");
  if (equalsInAnyCase(text, "NaN") || equalsInAnyCase(text, "Infinity")) return true;
  bool hasDigits = skipDigits(text);
  while (hasDigits && skipOneOf(text, ",")) skipDigits(text);
  if (skipOneOf(text, ".")) hasDigits |= skipDigits(text);
  return hasDigits && isOptionalExponent(text);
}

} // namespace

extern "C" Text motley_colonc_input_string(Where where) { return Line(where).share(); }

extern "C" Bool motley_colonc_input_bool(Where where) {
  Line line(where);
  if (line.view() == "true" || line.view() == "True") return true;
  if (line.view() == "false" || line.view() == "False") return false;
  line.reject("true or false");
}

extern "C" I32 motley_colonc_input_int(Where where) {
  Line line(where);
  std::string_view number = line.number();
  int32_t value = 0;
  auto [end, error] = std::from_chars(number.begin(), number.end(), value);
  if (error == std::errc::invalid_argument || end != number.end()) line.reject("a whole number");
  if (error != std::errc()) line.reject("a whole number from -2147483648 to 2147483647");
  return value;
}

extern "C" F32 motley_colonc_input_float(Where where) {
  Line line(where);
  if (!isFloat(line.number())) line.reject("a number");
  return line.takeFloat();
}

} // namespace motley::rt
