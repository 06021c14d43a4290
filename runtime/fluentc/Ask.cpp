// The two ways of asking the user.
#include "runtime/core/Error.h"
#include "runtime/core/Input.h"
#include "runtime/core/Output.h"
#include "runtime/core/Scanning.h"
#include "runtime/decimal/Decimal.h"
#include "runtime/list/Buffer.h"

namespace motley::rt {

static std::string_view ask(Chars prompt, std::string_view cue, Where where) {
  motley_write_chars(prompt);
  write(motley_standard_output, cue);
  skipByteOrderMark(where);
  std::optional<std::string_view> line = readLine(where);
  if (!line)
    fail(where, {"the input has ended, so this question gets no answer", adviceOnEndOfInput()});
  return *line;
}

extern "C" Chars motley_fluentc_ask_string(Chars prompt, Where where) {
  return makeChars(ask(prompt, "\n>", where), where);
}

extern "C" Decimal motley_fluentc_ask_number(Chars prompt, Where where) {
  for (;;) {
    if (std::optional<Decimal> number = parseDecimal(ask(prompt, "\n(Number) >", where)))
      return *number;
    write(motley_standard_output, "Please enter a number.\n");
  }
}

} // namespace motley::rt
