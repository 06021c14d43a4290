// The two ways of asking the user.
#include "runtime/decimal/Decimal.h"
#include "runtime/io/Output.h"
#include "runtime/io/Refusal.h"
#include "runtime/io/Scanning.h"
#include "runtime/list/Buffer.h"

namespace motley::rt {
namespace {

std::string_view ask(Chars prompt, std::string_view cue, Where where) {
  motley_io_write_chars(prompt);
  write(motley_io_standard_output, cue);
  return requireLine("an answer to this question", where);
}

/// An answer can be a number by anyone's rules, and still be refused.
std::string_view adviceOn(std::string_view answer) {
  std::string_view rest = trimmed(answer, " \t");
  if (!skipOneOf(rest, "+-") && (rest.ends_with('+') || rest.ends_with('-'))) rest.remove_suffix(1);
  bool hasDigits = skipGroupedDigits(rest);
  if (skipOneOf(rest, ".")) hasDigits |= skipDigits(rest);
  if (!hasDigits || !isOptionalExponent(rest)) return adviceOnNumber(answer);
  return rest.empty() ? "the largest is 79228162514264337593543950335"
                      : "write all its digits, with no exponent";
}

} // namespace

extern "C" Chars motley_fluentc_ask_string(Chars prompt, Where where) {
  return makeChars(ask(prompt, "\n>", where), where);
}

extern "C" Decimal motley_fluentc_ask_number(Chars prompt, Where where) {
  for (;;) {
    std::string_view answer = ask(prompt, "\n(Number) >", where);
    if (std::optional<Decimal> number = parseDecimal(answer)) return *number;
    write(motley_io_standard_output, "Please enter a number.\n");
    explainRefusal(where, "a number", answer, adviceOn(answer));
  }
}

} // namespace motley::rt
