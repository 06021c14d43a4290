// The tokens of FluentC. Comments are made of tokens too, so they are still among them.
#include "Lexer.h"

#include "motley/Support/Characters.h"
#include "motley/Support/Scanner.h"

#include <llvm/ADT/StringExtras.h>

namespace motley::fluentc {
namespace {

constexpr std::string_view Marks = ".,;:?!()+-*/<>=";
constexpr std::string_view Ellipsis = "…";
constexpr std::string_view LeftQuote = "“";
constexpr std::string_view RightQuote = "”";

class Lexer : Scanner {
public:
  Lexer(const SourceFile& file, Strings strings) : Scanner(file), strings_(strings) {}

  Tokens run() {
    while (skipSpace(), !atEnd() && !tokens_.unclosedString) readToken();
    return std::move(tokens_);
  }

private:
  bool has(size_t at, std::string_view piece) const {
    return source_.substr(at).starts_with(piece);
  }
  bool isCurlyQuote(size_t at) const { return has(at, LeftQuote) || has(at, RightQuote); }

  bool isWordPart(size_t at) const {
    char byte = charAt(at);
    if (llvm::isAlnum(byte)) return true;
    return !llvm::isSpace(byte) && byte != '"' && Marks.find(byte) == std::string_view::npos &&
           !has(at, Ellipsis) && !isCurlyQuote(at);
  }

  size_t afterDigits(size_t at) const {
    while (llvm::isDigit(charAt(at))) ++at;
    return at;
  }

  void skipSpace() {
    for (; !atEnd() && llvm::isSpace(peek()); ++position_) {
      if (peek() == '\n') {
        startsLine_ = true;
        indentation_ = 0;
      } else if (startsLine_) {
        ++indentation_;
      }
    }
  }

  void add(TokenKind kind, size_t end, std::string_view text) {
    tokens_.list.push_back({text, file_.rangeAt(position_, end), indentation_, kind, startsLine_});
    startsLine_ = false;
    position_ = end;
  }
  void add(TokenKind kind, size_t end) {
    add(kind, end, source_.substr(position_, end - position_));
  }

  void readToken() {
    size_t end = afterDigits(position_);
    if (peek() == '"' || isCurlyQuote(position_)) return readString();
    // `....` ends a sentence before its ellipsis, as in `Tell me n....Until`.
    if (has(position_, "...") && peek(3) != '.') return add(TokenKind::Mark, position_ + 3);
    if (has(position_, Ellipsis)) return add(TokenKind::Mark, position_ + Ellipsis.size(), "...");
    if (charAt(end) == '.' && llvm::isDigit(charAt(end + 1)))
      return add(TokenKind::Number, afterDigits(end + 1));
    if (isWordPart(end)) {
      while (isWordPart(end)) ++end;
      return add(TokenKind::Word, end);
    }
    if (end > position_) return add(TokenKind::Number, end);
    add(isClosingMark() ? TokenKind::Closing : TokenKind::Mark, position_ + 1);
  }

  void readString() {
    bool isCurly = peek() != '"';
    size_t quoteSize = isCurly ? LeftQuote.size() : 1;
    size_t start = position_ + quoteSize;
    size_t end = start;
    auto isCutAt = [&](size_t at) {
      return strings_ == Strings::EndWithLine && charAt(at) == '\n';
    };
    while (end < source_.size() && !(isCurly ? isCurlyQuote(end) : source_[end] == '"') &&
           !isCutAt(end))
      ++end;
    if (isCutAt(end))
      add(TokenKind::String, end);
    else if (end == source_.size())
      tokens_.unclosedString = file_.rangeAt(position_, start);
    else
      add(TokenKind::String, end + quoteSize, source_.substr(start, end - start));
  }

  /// A `!` closes if a value ends before it, unless it leans on what follows: `Tell me !x`.
  bool isClosingMark() const {
    if (peek() != '!' || tokens_.list.empty()) return false;
    const Token& previous = tokens_.list.back();
    if (previous.kind == TokenKind::Closing ||
        (previous.kind == TokenKind::Mark && previous.text != ")"))
      return false;
    return !llvm::isSpace(source_[position_ - 1]) || llvm::isSpace(peek(1));
  }

  Strings strings_;
  bool startsLine_ = true;
  uint32_t indentation_ = 0;
  Tokens tokens_;
};

} // namespace

std::string describe(const Token& token) {
  if (token.kind == TokenKind::End) return "nothing more";
  if (token.kind == TokenKind::String) return "a string";
  return "'" + abbreviate(token.text) + "'";
}

Tokens tokenize(const SourceFile& file, Strings strings) { return Lexer(file, strings).run(); }

} // namespace motley::fluentc
