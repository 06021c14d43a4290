// Cuts a :c script into tokens.
#pragma once

#include "motley/Frontend/TokenScanner.h"
#include "motley/Support/Diagnostics.h"

#include <llvm/ADT/ArrayRef.h>
#include <llvm/ADT/STLExtras.h>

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
/// Whether other languages leave a loop or a function by this word.
bool isForeignJump(std::string_view word);

class Lexer : public TokenScanner<Token> {
public:
  /// For colouring, a string that lacks its quote ends with its line, and tokens go on after it.
  enum class Purpose : uint8_t { Parsing, Colouring };

  Lexer(const SourceFile& file, DiagnosticEngine& diagnostics, Purpose purpose = Purpose::Parsing)
      : TokenScanner(file), diagnostics_(diagnostics), purpose_(purpose) {}

  Token next();

private:
  Token read();
  void skipToToken();
  Token readWord();
  Token readNumber();
  Token readString();
  Token rejectEscape(size_t backslash);
  Token readStray();
  Token readComma();
  Token readSingleQuote();
  size_t lengthUpTo(char closer);
  void rejectComment(size_t length);
  template <typename Kind, typename... Arguments>
  Token reject(size_t length, const Kind& kind, const Arguments&... arguments);

  DiagnosticEngine& diagnostics_;
  Purpose purpose_;
  size_t noBracketBefore_ = 0; ///< The end of the last line that was searched for a `]` in vain.
  /// Whether this statement has opened a parenthesis after a name, a `func` or a `call`.
  bool isInArguments_ = false;
  Token last_;
  /// Nothing hides a quote, so an odd number of them means that one string is never closed.
  bool lacksQuote_ = llvm::count(rest(), '"') % 2 != 0;
};

} // namespace motley::colonc
