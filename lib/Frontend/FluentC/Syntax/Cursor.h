// A position among tokens, and the rules that can be read without knowing any name.
#pragma once

#include "Lexer.h"

#include <algorithm>
#include <span>

namespace motley::fluentc {

using TokenSpan = std::span<const Token>;

/// From the first of some tokens to the last.
inline SourceRange rangeOf(TokenSpan tokens) {
  return {tokens.front().range.begin, tokens.back().range.end};
}

/// A phrase is words and marks with one space between them, such as "Do ...".
class Cursor {
public:
  explicit Cursor(TokenSpan tokens, size_t position = 0);

  size_t position() const { return position_; }
  void moveTo(size_t position) { position_ = position; }
  void advance(size_t count = 1) { position_ = std::min(position_ + count, tokens_.size()); }
  /// Past the last token there is an End, in the same place as that token.
  const Token& peek(size_t ahead = 0) const {
    return position_ + ahead < tokens_.size() ? tokens_[position_ + ahead] : end_;
  }
  const Token& previous() const { return position_ > 0 ? tokens_[position_ - 1] : end_; }
  bool atEnd() const { return position_ == tokens_.size(); }
  bool at(TokenKind kind) const { return peek().kind == kind; }
  bool at(std::string_view phrase) const { return lengthOf(phrase) > 0; }
  bool accept(std::string_view phrase);

  /// Whether the token so far ahead can be part of a name that starts here.
  bool continuesName(size_t ahead) const;
  /// The words, numbers and hyphens from here on.
  TokenSpan words() const;
  /// The name after a `Let`, which `be` or `exist` follows. Empty if neither does.
  TokenSpan nameOfLet() const;
  /// The word or words here that no name may start with, if any.
  std::string_view reservedStart() const;
  /// Whether the mark before this is one that a statement can follow.
  bool mayStartStatement() const;
  bool acceptNot();
  /// At `Run`: moves past it and its file name, if that is its whole argument.
  const Token* acceptRun();

private:
  /// How many tokens the phrase takes up here; zero if it is not here.
  size_t lengthOf(std::string_view phrase) const;

  TokenSpan tokens_;
  size_t position_;
  Token end_;
};

/// A valued function ends at its closing mark; anything else, at a full stop outside every `Do`.
class EndFinder {
public:
  /// For what starts at the cursor.
  explicit EndFinder(const Cursor& start) : isValued_(start.at("How to know")) {}

  bool awaitsResult() const { return isValued_; }

  /// Must be given each token in turn, and says whether that one is the end.
  bool endsAt(const Cursor& cursor) {
    if (isValued_) return cursor.at(TokenKind::Closing);
    if (cursor.mayStartStatement())
      openLoops_ += int{cursor.at("Do ...")} - int{cursor.at("Until")};
    return cursor.at(".") && openLoops_ <= 0;
  }

private:
  bool isValued_;
  int openLoops_ = 0;
};

} // namespace motley::fluentc
