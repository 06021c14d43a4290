// Cuts a :c script into tokens.
#pragma once

#include "motley/Support/Diagnostics.h"

#include <llvm/ADT/ArrayRef.h>

#include <optional>

namespace motley::colonc {

enum class TokenKind : uint8_t {
  Name,
  Keyword,
  Symbol,
  Int, ///< Without a sign: only the parser can tell one from a subtraction.
  Float,
  String,
  Invalid, ///< The lexer has reported it.
  End,
};

struct Token {
  TokenKind kind = TokenKind::End;
  std::string_view text;
  SourceRange range;

  /// The text alone tells a keyword or a symbol from any other token.
  bool is(std::string_view spelling) const { return text == spelling; }
};

llvm::ArrayRef<std::string_view> keywords();

/// Any non-ASCII character is a letter, even a curly quote or a no-break space. When code that
/// has one in a name is wrong, that is the likely cause: this gives its position in the file.
std::optional<size_t> findLookalike(const SourceFile& file, SourceRange name);

class Lexer {
public:
  Lexer(const SourceFile& file, DiagnosticEngine& diagnostics)
      : file_(file), text_(file.text), diagnostics_(diagnostics), position_(file.bodyStart) {}

  Token next();

private:
  void skipToToken();
  Token readWord();
  Token readNumber();
  Token readString();
  Token readStray();
  Token take(TokenKind kind, size_t length);
  template <typename Kind, typename... Arguments>
  Token reject(size_t length, const Kind& kind, const Arguments&... arguments);
  std::string_view rest() const { return text_.substr(position_); }

  const SourceFile& file_;
  std::string_view text_;
  DiagnosticEngine& diagnostics_;
  size_t position_;
};

} // namespace motley::colonc
