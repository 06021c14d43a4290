// Cuts FluentC source into words, numbers, strings and marks.
#pragma once

#include "motley/Support/Source.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace motley::fluentc {

enum class TokenKind : uint8_t {
  Word,
  Number,
  String,
  Mark,
  Closing, ///< A `!` that ends a valued function, rather than meaning "not".
  End,
};

struct Token {
  /// A string is without its quotes, and an ellipsis is always three dots.
  std::string_view text;
  SourceRange range;
  uint32_t indentation = 0; ///< Of its line, in bytes.
  TokenKind kind = TokenKind::End;
  bool startsLine = false;

  bool isMark(std::string_view mark) const { return kind == TokenKind::Mark && text == mark; }
  bool isWord(std::string_view word) const { return kind == TokenKind::Word && text == word; }
  bool endsStatement() const { return isMark(".") || isMark(";"); }
  bool touches(const Token& next) const { return range.end == next.range.begin; }
};

/// A token as a message refers to it.
std::string describe(const Token& token);

struct Tokens {
  std::vector<Token> list;
  /// The quote of a string that is never closed. The list stops before it.
  std::optional<SourceRange> unclosedString;
};

/// To colour a file that lacks a quote, each string is taken to end with its line at the latest.
enum class Strings : uint8_t { SpanLines, EndWithLine };

Tokens tokenize(const SourceFile& file, Strings strings = Strings::SpanLines);

} // namespace motley::fluentc
