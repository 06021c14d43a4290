// The two ways of asking the user.
#include "runtime/core/Checks.h"
#include "runtime/core/Prompt.h"
#include "runtime/decimal/Decimal.h"
#include "runtime/io/Output.h"
#include "runtime/io/Refusal.h"
#include "runtime/io/Scanning.h"
#include "runtime/list/Buffer.h"

namespace motley::rt {
namespace {

constexpr std::string_view Wanted = "an answer to this question";

AnswerEditor* answerEditor = nullptr;

std::string_view editAnswer(const char* cue, Where where) {
  using Kind = AnswerEditor::Answer::Kind;
  flushAll();
  motley_core_check_interrupt(where);
  auto [kind, text] = answerEditor->readAnswer(cue);
  if (kind == Kind::Interrupted) motley_core_fail_interrupted(where);
  if (kind == Kind::End) refuse(where, Wanted, std::nullopt);
  return text;
}

std::string_view ask(Chars prompt, const char* cue, Where where) {
  motley_io_write_chars(prompt);
  write(motley_io_standard_output, "\n");
  if (answerEditor != nullptr) return editAnswer(cue, where);
  write(motley_io_standard_output, cue);
  return requireLine(Wanted, where);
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

void editAnswersWith(AnswerEditor* editor) { answerEditor = editor; }

extern "C" Chars motley_fluentc_ask_string(Chars prompt, Where where) {
  return makeChars(ask(prompt, ">", where), where);
}

extern "C" Decimal motley_fluentc_ask_number(Chars prompt, Where where) {
  for (;;) {
    std::string_view answer = ask(prompt, "(Number) >", where);
    if (std::optional<Decimal> number = parseDecimal(answer)) return *number;
    write(motley_io_standard_output, "Please enter a number.\n");
    explainRefusal(where, "a number", answer, adviceOn(answer));
  }
}

} // namespace motley::rt
