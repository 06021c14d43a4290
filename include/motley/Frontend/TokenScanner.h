// The base of a lexer whose tokens begin with a kind, a text and a range.
#pragma once

#include "motley/Support/Scanner.h"

#include <utility>

namespace motley {

template <typename Token>
class TokenScanner : public Scanner {
protected:
  explicit TokenScanner(const SourceFile& file) : Scanner(file) {}

  /// Makes a token of the next bytes, and moves past them.
  Token take(decltype(Token::kind) kind, size_t length) {
    size_t start = std::exchange(position_, position_ + length);
    return {kind, since(start), rangeSince(start)};
  }
};

} // namespace motley
