// Finds commands and arguments from any position, since a jump may land anywhere.
#pragma once

#include "Tree.h"

#include <optional>
#include <string>
#include <vector>

namespace motley::blandfruit {

bool isCommand(char character);
size_t argumentCountOf(Operation operation);

/// What comes before a period.
struct Argument {
  std::string_view text;
  Position end; ///< Just past the period.
};

/// Positions run from -size() to size(), over two copies of the text. No search scans it, so a
/// thousand jumps into one long comment cost no more than any others.
class Lexer {
public:
  explicit Lexer(const SourceFile& file);
  Lexer(const Lexer&) = delete;
  Lexer& operator=(const Lexer&) = delete;

  Position size() const { return static_cast<Position>(byteOffsets_.size()); }

  /// The first command character at or after a position.
  std::optional<Position> findCommand(Position from) const;
  /// The first curly quote at or after a position, if a period follows it before another does.
  std::optional<Position> findLoneCurlyQuote(Position from) const;
  /// Nothing, if no period follows. Its text lives as long as the lexer.
  std::optional<Argument> argumentAt(Position begin) const;
  /// Just past the command at a position. Nothing, if it lacks a period.
  std::optional<Position> endOfCommand(Position position) const;

  char firstByteAt(Position position) const;
  Operation operationAt(Position position) const {
    return static_cast<Operation>(firstByteAt(position));
  }
  SourceLoc locAt(Position position) const;
  /// Where some of an argument's text stands. Nothing, if it lies round the end of the script.
  std::optional<SourceRange> rangeOf(std::string_view text) const;

private:
  std::optional<Position> findNext(const std::vector<Position>& candidates, Position from) const;
  size_t byteOffsetOf(Position position) const;

  std::string doubledText_;
  SourceLoc start_;
  // These describe one copy.
  std::vector<uint32_t> byteOffsets_;
  std::vector<Position> commands_;
  std::vector<Position> periods_;
  std::vector<Position> curlyQuotes_;
};

} // namespace motley::blandfruit
