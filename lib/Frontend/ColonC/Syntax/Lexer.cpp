// The words, numbers, strings and symbols of :c.
#include "Lexer.h"

#include "Diagnostics.h"
#include "motley/Support/Characters.h"
#include "motley/Support/Spelling.h"

#include <llvm/ADT/StringExtras.h>

#include <array>
#include <utility>

namespace motley::colonc {
namespace {

constexpr auto Keywords = std::to_array<std::string_view>(
    {"int", "float", "string", "bool", "print", "input", "if", "while", "func", "call", "rnd",
     "true", "True", "false", "False"});
constexpr auto PairedSymbols =
    std::to_array<std::string_view>({"<=", ">=", "==", "!=", "&&", "||"});
constexpr llvm::StringRef SingleSymbols = ";=(){}+-*/<>!";

bool isInName(char character) {
  return llvm::isAlnum(character) || character == '_' || !llvm::isASCII(character);
}

/// The length of what another language would take for a comment at the start of `text`.
size_t commentLength(llvm::StringRef text) {
  if (text.starts_with("//") || text.starts_with("#"))
    return std::min(text.find('\n'), text.size());
  if (text.starts_with("/*")) return std::min(text.find("*/", 2), text.size() - 2) + 2;
  return 0;
}

} // namespace

llvm::ArrayRef<std::string_view> keywords() { return Keywords; }

bool isForeignJump(std::string_view word) {
  return word == "break" || word == "continue" || word == "return";
}

Token Lexer::next() {
  Token token = read();
  if (token.is("("))
    isInArguments_ |= last_.kind == TokenKind::Name || last_.is("func") || last_.is("call");
  if (token.is(";") || token.is("{") || token.is("}")) isInArguments_ = false;
  return last_ = token;
}

Token Lexer::read() {
  skipToToken();
  if (atEnd()) return take(TokenKind::End, 0);
  char first = peek();
  if (llvm::isDigit(first) || (first == '.' && llvm::isDigit(peek(1)))) return readNumber();
  if (isInName(first)) return readWord();
  if (first == '"') return readString();
  if (llvm::is_contained(PairedSymbols, rest().substr(0, 2))) return take(TokenKind::Symbol, 2);
  return SingleSymbols.contains(first) ? take(TokenKind::Symbol, 1) : readStray();
}

/// A comment is an error, but is then passed like a space, so that it causes no more.
void Lexer::skipToToken() {
  while (true) {
    position_ = std::min(source_.find_first_not_of(" \t\n", position_), source_.size());
    size_t length = commentLength(rest());
    if (length == 0) return;
    rejectComment(length);
  }
}

void Lexer::rejectComment(size_t length) {
  Token comment = reject(length, diag::Comment);
  llvm::StringRef words = comment.text;
  if (words.consume_front("/*") && !words.consume_back("*/")) return;
  bool startsStatement = last_.text.empty() || last_.is(";") || last_.is("{") || last_.is("}");
  if (startsStatement && !words.contains('"'))
    diagnostics_.offer(comment.range, format("\"{}\";", words.ltrim("/#").trim().str()));
}

template <typename Kind, typename... Arguments>
Token Lexer::reject(size_t length, const Kind& kind, const Arguments&... arguments) {
  Token token = take(TokenKind::Invalid, length);
  diagnostics_.report(token.range, kind, arguments...);
  return token;
}

Token Lexer::readWord() {
  std::string_view word = llvm::StringRef(rest()).take_while(isInName);
  if (word.find_first_not_of('_') == std::string_view::npos)
    return reject(word.size(), diag::OnlyUnderscores);
  return take(llvm::is_contained(Keywords, word) ? TokenKind::Keyword : TokenKind::Name,
              word.size());
}

// int := digits        float := digits '.' [digits]
Token Lexer::readNumber() {
  // Letters and further points are taken too: `9lives` and `1.2.5` are one mistake each.
  llvm::StringRef number = llvm::StringRef(rest()).take_while(
      [](char character) { return isInName(character) || character == '.'; });
  auto [whole, fraction] = number.split('.');
  if (!whole.empty() && llvm::all_of(whole, llvm::isDigit) && llvm::all_of(fraction, llvm::isDigit))
    return take(number.contains('.') ? TokenKind::Float : TokenKind::Int, number.size());

  std::optional<size_t> lookalike =
      findLookalike(file_, file_.rangeAt(position_, position_ + number.size()));
  if (!lookalike) return reject(number.size(), diag::MalformedNumber, abbreviate(number));
  reportBadCharacter(diagnostics_, file_, *lookalike);
  return take(TokenKind::Invalid, number.size());
}

// string := '"' { any character but '"' } '"'
Token Lexer::readString() {
  if (purpose_ == Purpose::Colouring && lacksQuote_) {
    size_t end = std::min(rest().find_first_of("\"\n", 1), rest().size());
    lacksQuote_ = peek(end) == '"';
    return take(TokenKind::String, lacksQuote_ ? end + 1 : end);
  }
  size_t close = rest().find('"', 1);
  if (close == std::string_view::npos) return reject(rest().size(), diag::UnclosedString);
  if (peek(close - 1) == '\\' && (isInName(peek(close + 1)) || peek(close + 1) == '"'))
    return rejectEscape(position_ + close - 1);
  Token string = take(TokenKind::String, close + 1);
  if (!lacksQuote_ || !llvm::StringRef(string.text).contains('\n')) return string;

  position_ = source_.rfind('"');
  Token unclosed = reject(rest().size(), diag::UnclosedString);
  diagnostics_.report(string.range, QuoteMissingEarlier);
  return unclosed;
}

/// Passes all that was meant as the string, which is up to the last quote of the line.
Token Lexer::rejectEscape(size_t backslash) {
  diagnostics_.report(file_.rangeAt(backslash, backslash + 2), diag::Escape);
  Token token =
      take(TokenKind::Invalid, source_.rfind('"', source_.find('\n', backslash)) + 1 - position_);
  lacksQuote_ ^= llvm::count(token.text, '"') % 2 != 0;
  return token;
}

Token Lexer::readComma() {
  // The parser fails on these, and knows better what to say.
  if (isInArguments_) return take(TokenKind::Symbol, 1);
  bool isInNumber = position_ > 0 && llvm::isDigit(charAt(position_ - 1)) && llvm::isDigit(peek(1));
  return reject(1, isInNumber ? CommaInNumber : diag::Comma);
}

/// With its closer, if that is on this line.
size_t Lexer::lengthUpTo(char closer) {
  if (closer == ']' && position_ < noBracketBefore_) return 1;
  size_t close = std::min(rest().find_first_of(std::string{closer, '\n'}, 1), rest().size());
  if (peek(close) == closer) return close + 1;
  if (closer == ']') noBracketBefore_ = position_ + close;
  return 1;
}

Token Lexer::readSingleQuote() {
  Token token = reject(lengthUpTo('\''), diag::SingleQuote);
  if (token.text.size() > 1 && !llvm::is_contained(token.text, '"'))
    diagnostics_.offer(token.range, format("\"{}\"", token.text.substr(1, token.text.size() - 2)));
  return token;
}

/// An ASCII character that starts no token, with the most helpful message that fits it.
Token Lexer::readStray() {
  char character = peek();
  if (character == '&' || character == '|') {
    Token half = reject(1, diag::HalfAnOperator, character);
    diagnostics_.offer(half.range, std::string(2, character));
    return half;
  }
  if (character == '%') return reject(1, diag::Remainder);
  if (character == ',') return readComma();
  if (character == '[') return reject(lengthUpTo(']'), diag::Array);
  if (character == '\'') return readSingleQuote();
  reportBadCharacter(diagnostics_, file_, position_);
  return take(TokenKind::Invalid, 1);
}

} // namespace motley::colonc
