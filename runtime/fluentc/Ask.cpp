// The two ways of asking the user.
#include "runtime/core/Error.h"
#include "runtime/core/Input.h"
#include "runtime/core/Output.h"
#include "runtime/decimal/Decimal.h"
#include "runtime/list/Buffer.h"

namespace motley::rt {

static std::string_view ask(Chars prompt, std::string_view cue, Where where) {
  motley_write_chars(prompt);
  write(motley_standard_output, cue);
  std::optional<std::string_view> line = readLine(where);
  if (!line) fail(where, {"the input has ended, so this question gets no answer"});
  // Some editors put one at the start of a file of answers.
  constexpr std::string_view ByteOrderMark = "\xEF\xBB\xBF";
  if (line->starts_with(ByteOrderMark)) line->remove_prefix(ByteOrderMark.size());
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
