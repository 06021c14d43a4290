// Splits a script into lines of tokens.
#pragma once

#include "Dialect.h"
#include "Words.h"
#include "motley/Support/Diagnostics.h"

#include <algorithm>
#include <cassert>
#include <string>
#include <variant>
#include <vector>

namespace motley::expressive {

using LiteralId = Id<struct LiteralTag>;

/// A number, float, char or string as it is written in the script.
struct Literal {
  Type type;
  std::variant<int64_t, float, std::string> value; ///< A char is its code point; a string, UTF-8.

  /// Of a number or a float.
  float real() const {
    const auto* number = std::get_if<int64_t>(&value);
    return number ? static_cast<float>(*number) : std::get<float>(value);
  }
};

/// A word, a punctuation mark or a literal.
struct Token {
  std::string_view text; ///< Of a word, with its apostrophes made plain.
  SourceRange range;
  WordId word;       ///< Only of a word.
  LiteralId literal; ///< Only of a literal.
};

/// The tokens from `begin` up to, but not including, `end`.
struct Span {
  uint32_t begin = 0;
  uint32_t end = 0;

  uint32_t size() const {
    assert(begin <= end);
    return end - begin;
  }
  bool empty() const { return size() == 0; }
  Span from(uint32_t position) const { return {position, end}; }
  Span upTo(uint32_t position) const { return {begin, position}; }
  /// Empty, if there are no more tokens than that.
  Span after(uint32_t count) const { return from(begin + std::min(count, size())); }
};

/// A line that is not blank.
struct Line {
  Span tokens;
  SourceLoc start;
  uint32_t indent = 0;
  bool isWrapped = false; ///< A string carries it over several lines of the file.
  bool isFaulty = false;  ///< It has an error, already reported, and its tokens stop there.
};

/// A script as tokens.
struct Text {
  const SourceFile& file;
  const Dialect& dialect;
  Lexicon lexicon;
  std::vector<Token> tokens;
  IdVector<LiteralId, Literal> literals;
  std::vector<Line> lines;
  /// It comes from `tokenizeAndMend`, so the later phases too should keep all that they can.
  bool isMended = false;

  /// Whether there are so many errors that the rest need not be read.
  bool isGivenUp(const DiagnosticEngine& diagnostics) const {
    return !isMended && diagnostics.isFull();
  }
  const Token& operator[](uint32_t position) const { return tokens[position]; }
  /// An empty span gives the token just before it.
  SourceRange rangeOf(Span span) const;
  llvm::SmallVector<WordId, 16> wordsOf(Span span) const;
  /// The tokens with single spaces between them.
  std::string spell(Span span) const;
  /// The same, with `part` in parentheses.
  std::string spellGrouped(Span whole, Span part) const;
  /// Words to take a span's place: with a capital, if it has one.
  std::string inCaseOf(Span span, std::string_view words) const;
};

Text tokenize(const SourceFile& file, const Dialect& dialect, DiagnosticEngine& diagnostics);
/// For an editor, in which a script is seldom whole. No line is faulty: a comment is skipped, other
/// mistakes are tokens, and a line that lacks its last mark gets one of no width.
Text tokenizeAndMend(const SourceFile& file, const Dialect& dialect);

/// `1st`, `12th`, `23rd`.
std::string ordinalOf(std::string_view digits);
bool startsWithCapital(std::string_view word);
std::string withFirstLetterLowered(std::string_view word);

} // namespace motley::expressive
