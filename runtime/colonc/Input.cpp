// `input`: one line, read as the variable's type.
#include "runtime/core/Input.h"

#include "runtime/core/Error.h"
#include "runtime/list/Buffer.h"

#include <algorithm>
#include <charconv>
#include <cstdlib>
#include <strings.h>
#include <utility>

namespace motley::rt {
namespace {

/// A lone CR ends a line too. Its LF, if any, is left for the next read, so as not to wait for it.
bool lastLineEndedInCr = false;
bool isFirstLine = true;

class Line {
public:
  explicit Line(Where where) : where_(where), text_(allocateBuffer(0, Layout::Bytes1, where)) {
    int byte = readByte(where);
    if (lastLineEndedInCr && byte == '\n') byte = readByte(where);
    isPastEnd_ = byte == EndOfInput;
    for (; byte != EndOfInput && byte != '\n' && byte != '\r'; byte = readByte(where))
      append(static_cast<char>(byte));
    lastLineEndedInCr = byte == '\r';
    if (std::exchange(isFirstLine, false)) dropByteOrderMark();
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
    constexpr std::string_view Blanks = " \t\v\f";
    std::string_view rest = view();
    rest.remove_prefix(std::min(rest.find_first_not_of(Blanks), rest.size()));
    rest.remove_suffix(rest.size() - (rest.find_last_not_of(Blanks) + 1));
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
  /// Some editors start a file with one.
  void dropByteOrderMark() {
    constexpr std::string_view Mark = "\xEF\xBB\xBF";
    if (!view().starts_with(Mark)) return;
    std::ranges::copy(view().substr(Mark.size()), dataOf<char>(text_));
    text_->length -= std::ssize(Mark);
  }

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

/// Passes up to `most` of these characters, and says whether there were any.
bool skip(std::string_view& text, std::string_view characters, size_t most = SIZE_MAX) {
  size_t count = std::min({text.find_first_not_of(characters), text.size(), most});
  text.remove_prefix(count);
  return count > 0;
}

bool equalsInAnyCase(std::string_view text, std::string_view word) {
  return text.size() == word.size() && strncasecmp(text.data(), word.data(), word.size()) == 0;
}

// float := ['-'] ('NaN' | 'Infinity' | mantissa [('e' | 'E') ['+' | '-'] digits])
// mantissa := digit {digit | ','} ['.' [digits]]  |  '.' digits
bool isFloat(std::string_view text) {
  constexpr std::string_view Digits = "0123456789";
  skip(text, "-", 1);
  if (equalsInAnyCase(text, "NaN") || equalsInAnyCase(text, "Infinity")) return true;
  bool hasDigits = skip(text, Digits);
  if (hasDigits) skip(text, "0123456789,");
  if (skip(text, ".", 1)) hasDigits |= skip(text, Digits);
  if (skip(text, "eE", 1)) {
    skip(text, "+-", 1);
    hasDigits &= skip(text, Digits);
  }
  return hasDigits && text.empty();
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
