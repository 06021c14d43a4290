// The script as its writer reads it, from left to right, and where control disagrees with that.
#pragma once

#include "Syntax/Lexer.h"
#include "motley/Support/Diagnostics.h"

#include <vector>

namespace motley::blandfruit {

class Layout {
public:
  Layout(const Lexer& lexer, const Tree& tree);

  void warnOfMislandedJumps(DiagnosticEngine& diagnostics) const;
  /// The commands that look like a letter or a mark of a comment, and have code in their name.
  std::vector<const Command*> findSwallowers() const;

private:
  /// A command as it is written. None overlaps another.
  struct Extent {
    Position begin;
    Position end;
    CommandId command; ///< None if control never reaches it.
  };

  Position fromStart(Position position) const {
    return position < 0 ? position + lexer_.size() : position;
  }
  bool followsLetter(Position position) const;
  bool looksLikeCode(Position begin, Position end) const;
  void checkLanding(const Command& jump, const Target& target, DiagnosticEngine& diagnostics) const;

  const Lexer& lexer_;
  const Tree& tree_;
  std::vector<Extent> extents_; ///< Of those that take arguments, in order.
};

} // namespace motley::blandfruit
