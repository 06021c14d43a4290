// Indentation means nothing, but where it disagrees with the marks it shows what was meant.
#include "Diagnostics.h"
#include "Parser.h"

namespace motley::fluentc {

/// Called at the start of a block. One that is not indented carries on the block round it.
Parser::IndentedBlock Parser::blockUnder(const Token& first, std::string_view keyword) const {
  const Token& next = cursor_.peek();
  bool isIndented = first.startsLine && next.startsLine && next.indentation > first.indentation;
  return isIndented ? IndentedBlock{keyword, first.indentation} : indented_;
}

/// Called after a sentence that starts with `first` and holds a block.
void Parser::warnOfIndentation(const Token& first, std::string_view keyword) {
  const Token& next = cursor_.peek();
  if (first.startsLine && next.startsLine && next.indentation > first.indentation &&
      cursor_.previous().isMark(".") && !atUntil())
    report(next.range, diag::IndentedAfterFullStop, keyword);
}

/// Called before each statement.
void Parser::warnOfMissingIndentation() {
  const Token& next = cursor_.peek();
  if (indented_.keyword.empty() || !next.startsLine ||
      next.indentation > indented_.outerIndentation || !cursor_.previous().isMark(";") ||
      !atStatement() || cursor_.at("How to"))
    return;
  report(next.range, diag::UnindentedAfterSemicolon, indented_.keyword);
  indented_ = {};
}

} // namespace motley::fluentc
