// Cuts a Numskull script into tokens, a line at a time.
#pragma once

#include "motley/Frontend/TokenScanner.h"
#include "motley/Support/Diagnostics.h"

#include <vector>

namespace motley::numskull {

enum class TokenKind : uint8_t {
  Number,
  Symbol,
  Invalid, ///< Only the first of a line is reported.
  LineEnd,
};

struct Token {
  TokenKind kind;
  std::string_view text;
  SourceRange range;
  double value = 0; ///< Of a number.

  bool is(std::string_view symbol) const { return kind == TokenKind::Symbol && text == symbol; }
};

class Lexer : public TokenScanner<Token> {
public:
  Lexer(const SourceFile& file, DiagnosticEngine& diagnostics)
      : TokenScanner(file), diagnostics_(diagnostics) {}

  /// Replaces `tokens` with those of the next line, the last of them a LineEnd.
  void readLine(std::vector<Token>& tokens);

private:
  bool skipToToken();
  bool skipBlockComment();
  Token readToken();
  Token readNumber();
  Token readStray();
  Token rejectLoneOperator(Token token);
  Token rejectParenthesis(Token token);
  template <typename Kind, typename... Arguments>
  Token reject(Token token, const Kind& kind, const Arguments&... arguments);

  DiagnosticEngine& diagnostics_;
  bool lineHasError_ = false;
};

} // namespace motley::numskull
