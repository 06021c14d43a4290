// Indentation means nothing, but where it disagrees with the marks it shows what was meant.
#include "Diagnostics.h"
#include "SyntaxHints.h"

namespace motley::fluentc {

/// Called at the start of a block. One that is not indented carries on the block round it, unless
/// it starts on its keyword's line in a script that does indent.
SyntaxHints::IndentedBlock SyntaxHints::blockUnder(const Token& first,
                                                   std::string_view keyword) const {
  const Token& next = cursor_.peek();
  bool isNested = !indented_.keyword.empty();
  bool isMarkedOut = next.startsLine ? next.indentation > first.indentation : isNested;
  if (!first.startsLine || !isMarkedOut) return indented_;
  return {keyword, first.indentation, isNested ? indented_.leastIndentation : first.indentation};
}

/// The mark that leaves `next` in the block which its indentation shows. Empty if neither would.
std::string_view SyntaxHints::endingBefore(const Token& next) const {
  if (indented_.keyword.empty() || next.kind == TokenKind::End ||
      next.indentation <= indented_.leastIndentation)
    return ".";
  return next.indentation > indented_.outerIndentation ? ";" : "";
}

/// Called after a sentence that starts with `first` and holds a block.
void SyntaxHints::warnOfIndentation(const Token& first, std::string_view keyword) {
  const Token& next = cursor_.peek();
  if (first.startsLine && next.startsLine && next.indentation > first.indentation &&
      cursor_.previous().isMark(".") && !state_.atUntil())
    errors_.report(next.range, diag::IndentedAfterFullStop, keyword);
}

/// Called before each statement.
void SyntaxHints::warnOfMissingIndentation() {
  const Token& next = cursor_.peek();
  if (indented_.keyword.empty() || !next.startsLine ||
      next.indentation > indented_.outerIndentation || !cursor_.previous().isMark(";") ||
      !state_.atStatement() || cursor_.at("How to"))
    return;
  bool isInOuterBlock = next.indentation > indented_.leastIndentation;
  errors_.report(next.range,
                 isInOuterBlock ? diag::UnindentedInOuterBlock : diag::UnindentedAfterSemicolon,
                 indented_.keyword);
  indented_ = {};
}

} // namespace motley::fluentc
