// Recognises what English and other languages would write, and says what FluentC has instead.
#include "Diagnostics.h"
#include "Syntax/Keywords.h"
#include "SyntaxHints.h"
#include "motley/Support/Characters.h"
#include "motley/Support/Spelling.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>
#include <llvm/ADT/StringSwitch.h>

namespace motley::fluentc {
namespace {

/// Spelling is no guide here: `lower` is nearer to `larger` than to `smaller`.
std::string_view comparisonFor(llvm::StringRef words) {
  return llvm::StringSwitch<std::string_view>(words)
      .Cases("is bigger than", "is greater than", "is higher than", "is more than",
             "is larger than")
      .Cases("is less than", "is lesser than", "is lower than", "is fewer than", "is smaller than")
      .Default({});
}

std::string_view exampleFor(llvm::StringRef sign) {
  return llvm::StringSwitch<std::string_view>(sign)
      .Cases(">=", "=>", "!(x < y)")
      .Case("<=", "!(x > y)")
      .Cases("!=", "<>", "!(x = y)")
      .Case(">>", "x > y")
      .Default("x = y");
}

} // namespace

/// What English has, and FluentC has not.
bool SyntaxHints::explainHabit() {
  const Token& token = cursor_.peek();
  const Token& next = cursor_.peek(1);
  const Token& word = token.isMark(",") ? next : token;
  llvm::StringRef text = word.kind == TokenKind::Word ? word.text : "";
  if (text.equals_insensitive("otherwise") || text.equals_insensitive("else"))
    errors_.report(word.range, diag::NoOtherwise, word.text);
  else if (token.isWord("mod") || token.isWord("modulo"))
    errors_.report(token.range, diag::NoRemainder, token.text);
  else if (token.isWord("and") || token.isWord("or"))
    errors_.report(token.range, token.isWord("and") ? diag::NoAnd : diag::NoOr);
  else
    return explainCommaInNumber(cursor_.position()) || explainNumberSign();
  return true;
}

/// Whether the token at that position is a comma with digits close on both sides.
bool SyntaxHints::explainCommaInNumber(size_t comma) {
  Cursor at(state_.file->tokens, comma);
  const Token& token = at.peek();
  if (!token.isMark(",") || at.previous().kind != TokenKind::Number ||
      at.peek(1).kind != TokenKind::Number || !at.previous().touches(token) ||
      !token.touches(at.peek(1)))
    return false;
  errors_.report(token.range, CommaInNumber);
  return true;
}

/// Comparisons as other languages, or other English, would write them.
bool SyntaxHints::explainComparison() {
  const Token& previous = cursor_.previous();
  const Token& token = cursor_.peek();
  bool isSecondSign = previous.touches(token) && (token.isMark("=") || token.isMark(">")) &&
                      (previous.isMark("<") || previous.isMark(">") || previous.isMark("="));
  if (isSecondSign || (token.text == "!" && cursor_.peek(1).isMark("="))) {
    const Token& first = isSecondSign ? previous : token;
    const Token& second = isSecondSign ? token : cursor_.peek(1);
    std::string sign = format("{}{}", first.text, second.text);
    SourceRange range{first.range.begin, second.range.end};
    Replacement single{first.text == second.text ? range : SourceRange(), std::string(first.text)};
    errors_.reportWith(single, range, diag::ComparisonSign, sign, exampleFor(sign));
    return true;
  }
  if (!token.isWord("is") || previous.kind == TokenKind::Mark) return false;
  TokenSpan words = cursor_.words();
  const auto* last = &words.front();
  for (const Token& word : words.first(std::min(words.size(), MostWordsToCompare)))
    if (word.isWord("than") || word.isWord("then") || word.isWord("as") || word.isWord("to"))
      last = &word;
  words = words.first(last - words.data() + 1);
  if (std::string_view meant = comparisonFor(spell(words)); !meant.empty())
    return suggest(words, meant);
  std::vector<std::string_view> phrases;
  for (const Comparison& comparison : Comparisons) phrases.push_back(comparison.phrase);
  if (!explainNearest(words, phrases))
    errors_.report(rangeOf(words), diag::ComparisonPhrase, spell(words));
  return true;
}

/// `$5.00` and `20%` are words to the lexer.
bool SyntaxHints::explainNumberSign() {
  const Token& token = cursor_.peek();
  if (token.kind != TokenKind::Word) return false;
  llvm::StringRef sign = llvm::StringRef(token.text).trim("0123456789");
  bool isCurrency = llvm::is_contained({"$", "£", "€", "¥"}, sign);
  if (!isCurrency && sign != "%") return false;
  llvm::StringRef digits = llvm::StringRef(token.text).trim(sign);
  bool isPrice = isCurrency && !digits.empty() && !digits.contains(sign);
  errors_.reportWith({isPrice ? token.range : SourceRange(), digits.str()}, token.range,
                     isCurrency ? diag::CurrencySign : diag::PercentSign);
  return true;
}

/// Whether a `?` at the end of this line would make a comment of nothing that comes before.
bool SyntaxHints::mayStartQuestion() const {
  const Token& previous = cursor_.previous();
  // A `!` ends nothing if it is a mistake itself.
  if (previous.kind == TokenKind::Closing) return !diagnostics_.hasErrors();
  return previous.endsStatement() || cursor_.peek().startsLine;
}

/// Such a comment hides the next `Let` from the first pass, so the parse ends here.
bool SyntaxHints::explainForeignComment() {
  const Token& token = cursor_.peek();
  std::string_view opener = cursor_.at("/ /") ? "//" : cursor_.at("/ *") ? "/*" : "";
  if (token.kind == TokenKind::Word && token.text.starts_with('#')) opener = "#";
  if (opener.empty()) return false;
  llvm::StringRef line = lineFrom(token.range.begin);
  llvm::StringRef words = line.ltrim("/# ").rtrim(".! ");
  bool isQuestion = opener != "/*" && mayStartQuestion() &&
                    words.find_first_of(".;!?\"") == llvm::StringRef::npos;
  errors_.reportWith(isQuestion ? replacing(token.range.begin, line, words.str() + "?")
                                : Replacement(),
                     token.range, diag::ForeignComment, opener);
  errors_.giveUp();
  return true;
}

} // namespace motley::fluentc
