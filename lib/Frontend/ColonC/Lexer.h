// Cuts a :c script into tokens.
#pragma once

#include "motley/Support/Diagnostics.h"
#include "motley/Support/Scanner.h"

#include <llvm/ADT/ArrayRef.h>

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

class Lexer : public Scanner {
public:
  Lexer(const SourceFile& file, DiagnosticEngine& diagnostics)
      : Scanner(file), diagnostics_(diagnostics) {}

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

  DiagnosticEngine& diagnostics_;
};

} // namespace motley::colonc
