// Numskull's numbers, symbols and comments.
#include "Lexer.h"

#include "Diagnostics.h"
#include "motley/Support/Characters.h"
#include "motley/Support/Spelling.h"

#include <llvm/ADT/StringExtras.h>

#include <array>
#include <cmath>
#include <cstdlib>
#include <utility>

namespace motley::numskull {
namespace {

/// Longest first, so that the first match is the right one.
constexpr auto Symbols = std::to_array<std::string_view>(
    {"?>=", "?<=", "++", "--", "+=", "-=", "*=", "/=", "()", "?=", "?!", "?>", "?<",
     "=",   "!",   "#",  "\"", "+",  "-",  "{",  "}",  "[",  "]",  "<",  ">"});

bool isDigitOrPoint(char character) { return llvm::isDigit(character) || character == '.'; }

/// The length of the sign, digits and points at the start of `text`; zero if no number is there.
size_t numberLength(llvm::StringRef text) {
  size_t sign = text.starts_with("-") ? 1 : 0;
  size_t digits = text.drop_front(sign).take_while(isDigitOrPoint).size();
  return digits == 0 ? 0 : sign + digits;
}

bool looksLikeCode(llvm::StringRef line) {
  line = line.split("//").first.trim();
  return numberLength(line) > 0 && llvm::none_of(line, llvm::isAlpha) &&
         line.find_first_of("=+!#\"(?-", numberLength(line)) != llvm::StringRef::npos;
}

/// Where a second comment starts, in one that opens with words and has run on over code.
std::optional<size_t> findSwallowedComment(llvm::StringRef comment) {
  size_t next = comment.drop_back(2).find("/*", 2);
  if (next == llvm::StringRef::npos) return std::nullopt;
  auto [first, others] = comment.slice(2, next).split('\n');
  if (llvm::none_of(first, llvm::isAlpha) || looksLikeCode(first) ||
      llvm::none_of(llvm::split(others, '\n'), looksLikeCode))
    return std::nullopt;
  return next;
}

} // namespace

void Lexer::readLine(std::vector<Token>& tokens) {
  tokens.clear();
  lineHasError_ = false;
  while (skipToToken()) tokens.push_back(readToken());
  SourceLoc end = tokens.empty() ? file_.locAt(position_) : tokens.back().range.end;
  tokens.push_back({TokenKind::LineEnd, {}, {end, end}});
}

/// Passes spaces and comments. Gives false if it meets the end of the line, which it passes too.
bool Lexer::skipToToken() {
  while (!atEnd()) {
    if (rest().starts_with("//")) {
      position_ = std::min(source_.find('\n', position_), source_.size());
    } else if (rest().starts_with("/*")) {
      if (skipBlockComment()) return false;
    } else if (peek() == ' ' || peek() == '\t') {
      ++position_;
    } else if (peek() == '\n') {
      ++position_;
      return false;
    } else {
      return true;
    }
  }
  return false;
}

/// Gives whether the comment holds a line break.
bool Lexer::skipBlockComment() {
  size_t close = rest().find("*/", 2);
  bool isClosed = close != std::string_view::npos;
  if (!isClosed)
    diagnostics_.report(file_.rangeAt(position_, position_ + 2), diag::UnclosedComment);
  std::string_view comment = isClosed ? rest().substr(0, close + 2) : rest();
  if (std::optional<size_t> next = isClosed ? findSwallowedComment(comment) : std::nullopt) {
    diagnostics_.report(file_.rangeAt(position_, position_ + 2), diag::CommentSwallowsCode);
    diagnostics_.report(file_.rangeAt(position_ + *next, position_ + *next + 2),
                        diag::NextCommentHere);
  }
  position_ += comment.size();
  return comment.find('\n') != std::string_view::npos;
}

template <typename Kind, typename... Arguments>
Token Lexer::reject(Token token, const Kind& kind, const Arguments&... arguments) {
  if (!std::exchange(lineHasError_, true)) diagnostics_.report(token.range, kind, arguments...);
  token.kind = TokenKind::Invalid;
  return token;
}

Token Lexer::readToken() {
  if (numberLength(rest()) > 0) return readNumber();
  for (std::string_view symbol : Symbols)
    if (rest().starts_with(symbol)) return take(TokenKind::Symbol, symbol.size());
  return readStray();
}

// number := ['-'] (digits | digits '.' digits | '.' digits)
Token Lexer::readNumber() {
  Token token = take(TokenKind::Number, numberLength(rest()));
  if (token.text.ends_with('.') || llvm::count(token.text, '.') > 1)
    return reject(token, diag::MalformedNumber, abbreviate(token.text));
  // A copy, since strtod would go on into an exponent.
  token.value = std::strtod(std::string(token.text).c_str(), nullptr);
  return std::isinf(token.value) ? reject(token, diag::NumberTooLarge) : token;
}

Token Lexer::rejectLoneOperator(Token token) {
  if (lineHasError_) return token;
  reject(token, diag::LoneOperator, token.text);
  llvm::StringRef before = source_.substr(0, position_);
  bool isOperation =
      before.substr(before.rfind('\n') + 1).find_first_of("=?") == llvm::StringRef::npos;
  if (isOperation && numberLength(llvm::StringRef(rest()).ltrim(" \t")) > 0)
    diagnostics_.offer(token.range, format("{}=", token.text));
  return token;
}

Token Lexer::rejectParenthesis(Token token) {
  if (lineHasError_) return token;
  reject(token, diag::BrokenCall);
  size_t next = std::min(source_.find_first_not_of(" \t", position_), source_.size());
  if (token.text == "(" && (charAt(next) == ')' || charAt(next) == '\n'))
    diagnostics_.offer(file_.rangeAt(position_, next), charAt(next) == ')' ? "" : ")");
  return token;
}

/// Something that is no token, with the most helpful message that fits it.
Token Lexer::readStray() {
  size_t letters = llvm::StringRef(rest()).take_while(llvm::isAlpha).size();
  char before = position_ > 0 ? charAt(position_ - 1) : '\n';
  if (letters > 0) {
    bool isExponent = letters == 1 && llvm::toLower(peek()) == 'e' && llvm::isDigit(before);
    Token word = take(TokenKind::Invalid, letters);
    if (isExponent) return reject(word, diag::Exponent);
    return reject(word, before == '"' ? diag::String : diag::Letters);
  }

  size_t start = position_;
  size_t end = start;
  char32_t character = decodeCodePoint(source_, end);
  Token token = take(TokenKind::Invalid, end - start);
  if (character == ',' && llvm::isDigit(before)) return reject(token, CommaInNumber);
  if (character == '?') return reject(token, diag::UnknownComparison);
  if (character == '(' || character == ')') return rejectParenthesis(token);
  if (character == '*' || character == '/') return rejectLoneOperator(token);
  if (!std::exchange(lineHasError_, true))
    reportBadCharacter(diagnostics_, file_, start, Quotes::None);
  return token;
}

} // namespace motley::numskull
