// Splits the text form of Motley IR into tokens.
#include "Lexer.h"

#include "Diagnostics.h"
#include "Spelling.h"
#include "motley/Support/Spelling.h"

#include <llvm/ADT/StringExtras.h>

namespace motley::ir {
namespace {

constexpr llvm::StringLiteral Symbols = "@%^:,=(){}[]<>";

class Lexer {
public:
  Lexer(const SourceFile& file, DiagnosticEngine& diagnostics)
      : file_(file), diagnostics_(diagnostics), position_(file.bodyStart) {}

  std::optional<std::vector<Token>> run() {
    while (position_ < file_.text.size())
      if (!readToken()) return std::nullopt;
    start_ = position_;
    endLine();
    add(TokenKind::FileEnd, "");
    return std::move(tokens_);
  }

private:
  char peek(size_t ahead = 0) const {
    return position_ + ahead < file_.text.size() ? file_.text[position_ + ahead] : '\n';
  }
  void add(TokenKind kind, std::string text) {
    tokens_.push_back({kind, file_.rangeAt(start_, position_), std::move(text)});
  }
  void add(TokenKind kind) { add(kind, file_.text.substr(start_, position_ - start_)); }
  void endLine() {
    if (!tokens_.empty() && tokens_.back().kind != TokenKind::LineEnd) add(TokenKind::LineEnd, "");
  }

  bool readToken() {
    start_ = position_;
    char first = peek();
    if (first == '"') return readString();
    if (llvm::isSpace(first)) {
      if (first == '\n') endLine();
      ++position_;
    } else if (first == ';') {
      while (peek() != '\n') ++position_;
    } else if (Symbols.contains(first) || (first == '-' && peek(1) == '>')) {
      position_ += first == '-' ? 2 : 1;
      add(TokenKind::Symbol);
    } else if (isWordCharacter(first) || first == '-' || first == '#') {
      readWord();
      add(first == '#' ? TokenKind::Suffix : TokenKind::Word);
    } else {
      reportBadCharacter(diagnostics_, file_, position_, Quotes::DoubleOnly);
      return false;
    }
    return true;
  }

  void readWord() {
    bool isNumber = llvm::isDigit(peek()) || peek() == '-';
    do {
      bool hasExponentSign = isNumber && peek() == 'e' && (peek(1) == '+' || peek(1) == '-');
      position_ += hasExponentSign ? 2 : 1;
    } while (isWordCharacter(peek()));
  }

  bool readString() {
    std::string text;
    for (++position_; peek() != '"'; ++position_) {
      if (peek() == '\n') {
        diagnostics_.report(file_.rangeAt(start_, position_), diag::UnclosedString);
        return false;
      }
      std::optional<char> byte = peek() == '\\' ? readEscape() : peek();
      if (!byte) {
        diagnostics_.report(file_.rangeAt(position_, position_ + 1), diag::BadEscape);
        return false;
      }
      text += *byte;
    }
    ++position_;
    add(TokenKind::String, std::move(text));
    return true;
  }

  /// Moves from the backslash to the escape's last character, if it is a valid one.
  std::optional<char> readEscape() {
    constexpr std::string_view Letters = "\"\\nrt";
    constexpr std::string_view Meanings = "\"\\\n\r\t";
    if (size_t index = Letters.find(peek(1)); index != std::string_view::npos) {
      ++position_;
      return Meanings[index];
    }
    uint8_t byte = 0;
    if (peek(1) != 'x' || !llvm::tryGetHexFromNibbles(peek(2), peek(3), byte)) return std::nullopt;
    position_ += 3;
    return static_cast<char>(byte);
  }

  const SourceFile& file_;
  DiagnosticEngine& diagnostics_;
  size_t position_;
  size_t start_ = 0;
  std::vector<Token> tokens_;
};

} // namespace

std::optional<std::vector<Token>> tokenise(const SourceFile& file, DiagnosticEngine& diagnostics) {
  return Lexer(file, diagnostics).run();
}

} // namespace motley::ir
