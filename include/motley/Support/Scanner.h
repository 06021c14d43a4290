// What the lexers share: a position that moves through a file.
#pragma once

#include "motley/Support/Diagnostics.h"

#include <optional>
#include <string_view>

namespace motley {

/// Where strings may span lines, one missing quote turns all later ones inside out, and it is the
/// last that is never closed. This note points at the first string that spans lines.
inline constexpr Note<> QuoteMissingEarlier{
    "quote-missing-earlier",
    "the quote may be missing from this string, which runs past the end of its line"};

/// The base of a lexer. It starts after the `#!` line, if there is one.
class Scanner {
public:
  bool atEnd() const { return position_ >= source_.size(); }

protected:
  explicit Scanner(const SourceFile& file)
      : file_(file), source_(file.text), position_(file.bodyStart) {}

  /// Past the end there are line feeds, so the last line ends like any other.
  char charAt(size_t position) const {
    return position < source_.size() ? source_[position] : '\n';
  }
  char peek(size_t ahead = 0) const { return charAt(position_ + ahead); }
  std::string_view rest() const { return source_.substr(position_); }
  std::string_view since(size_t start) const { return source_.substr(start, position_ - start); }
  SourceRange rangeSince(size_t start) const { return file_.rangeAt(start, position_); }

  const SourceFile& file_;
  std::string_view source_;
  size_t position_;
};

/// The position in the file of the first lookalike character in a range. Where any character
/// outside ASCII counts as a letter, one in a name is the likely cause of an error near it.
std::optional<size_t> findLookalike(const SourceFile& file, SourceRange range);

} // namespace motley
