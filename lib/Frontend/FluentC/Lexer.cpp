// The tokens of FluentC. Comments are made of tokens too, so they are still among them.
#include "Lexer.h"

#include <llvm/ADT/StringExtras.h>

namespace motley::fluentc {
namespace {

constexpr std::string_view Marks = ".,;:?!()+-*/<>=";
constexpr std::string_view Ellipsis = "…";
constexpr std::string_view LeftQuote = "“";
constexpr std::string_view RightQuote = "”";

class Lexer {
public:
  explicit Lexer(const SourceFile& file) : file_(file), text_(file.text), at_(file.bodyStart) {}

  Tokens run() {
    while (skipSpace(), at_ < text_.size() && !tokens_.unclosedString) readToken();
    return std::move(tokens_);
  }

private:
  char charAt(size_t at) const { return at < text_.size() ? text_[at] : ' '; }
  bool has(size_t at, std::string_view piece) const { return text_.substr(at).starts_with(piece); }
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
    for (; at_ < text_.size() && llvm::isSpace(text_[at_]); ++at_) {
      if (text_[at_] == '\n') {
        startsLine_ = true;
        indentation_ = 0;
      } else if (startsLine_) {
        ++indentation_;
      }
    }
  }

  void add(TokenKind kind, size_t end, std::string_view text) {
    tokens_.list.push_back({text, file_.rangeAt(at_, end), indentation_, kind, startsLine_});
    startsLine_ = false;
    at_ = end;
  }
  void add(TokenKind kind, size_t end) { add(kind, end, text_.substr(at_, end - at_)); }

  void readToken() {
    size_t end = afterDigits(at_);
    if (text_[at_] == '"' || isCurlyQuote(at_)) return readString();
    // Of four dots, the first is a full stop.
    if (has(at_, "...") && charAt(at_ + 3) != '.') return add(TokenKind::Mark, at_ + 3);
    if (has(at_, Ellipsis)) return add(TokenKind::Mark, at_ + Ellipsis.size(), "...");
    if (charAt(end) == '.' && llvm::isDigit(charAt(end + 1)))
      return add(TokenKind::Number, afterDigits(end + 1));
    if (isWordPart(end)) {
      while (isWordPart(end)) ++end;
      return add(TokenKind::Word, end);
    }
    if (end > at_) return add(TokenKind::Number, end);
    add(isClosingMark() ? TokenKind::Closing : TokenKind::Mark, at_ + 1);
  }

  void readString() {
    bool isCurly = text_[at_] != '"';
    size_t quoteSize = isCurly ? LeftQuote.size() : 1;
    size_t start = at_ + quoteSize;
    size_t end = start;
    while (end < text_.size() && !(isCurly ? isCurlyQuote(end) : text_[end] == '"')) ++end;
    if (end == text_.size())
      tokens_.unclosedString = file_.rangeAt(at_, start);
    else
      add(TokenKind::String, end + quoteSize, text_.substr(start, end - start));
  }

  /// A `!` closes if a value ends before it, unless it leans on what follows: `Tell me !x`.
  bool isClosingMark() const {
    if (text_[at_] != '!' || tokens_.list.empty()) return false;
    const Token& previous = tokens_.list.back();
    if (previous.kind == TokenKind::Closing ||
        (previous.kind == TokenKind::Mark && previous.text != ")"))
      return false;
    return !llvm::isSpace(text_[at_ - 1]) || llvm::isSpace(charAt(at_ + 1));
  }

  const SourceFile& file_;
  std::string_view text_;
  size_t at_;
  bool startsLine_ = true;
  uint32_t indentation_ = 0;
  Tokens tokens_;
};

} // namespace

Tokens tokenize(const SourceFile& file) { return Lexer(file).run(); }

} // namespace motley::fluentc
