// The tokens as the parser sees them: one at a time, with one error at most for a line.
#pragma once

#include "Lexer.h"

#include <string>

namespace motley::colonc {

inline std::optional<Replacement> fixIf(bool isRight, SourceRange range, std::string_view text) {
  return isRight ? std::optional(Replacement{range, std::string(text)}) : std::nullopt;
}

class TokenStream {
public:
  TokenStream(const SourceFile& file, DiagnosticEngine& diagnostics)
      : file_(file), diagnostics_(diagnostics), lexer_(file, diagnostics), current_(lexer_.next()),
        following_(lexer_.next()) {}

  const Token& peek() const { return current_; }
  const Token& following() const { return following_; }
  const Token& previous() const { return previous_; }
  bool at(std::string_view spelling) const { return current_.is(spelling); }
  bool atEnd() const { return current_.kind == TokenKind::End || diagnostics_.isFull(); }
  /// The next token as a message names it.
  std::string found() const;
  /// Where the next token is; at the end of the file, just after the last one.
  SourceRange here() const { return current_.kind == TokenKind::End ? gap() : current_.range; }
  /// Just after the last token taken.
  SourceRange gap() const { return {previous_.range.end, previous_.range.end}; }

  Token take();
  bool takeIf(std::string_view spelling);
  bool expect(std::string_view spelling);

  void startStatement() {
    lookalike_.reset();
    statementStart_ = current_.range.begin;
  }
  bool startsStatement(const Token& token) const { return token.range.begin == statementStart_; }
  /// The text between the next token and the `;`. Empty unless a plain search finds that.
  std::string_view restOfStatement() const;
  /// Reports a mistake, unless an earlier one or a bad character explains it. Gives false.
  template <typename Kind, typename... Arguments>
  bool fail(SourceRange range, const Kind& kind, const Arguments&... arguments) {
    return failWith(std::nullopt, range, kind, arguments...);
  }
  /// The same, with the edit that corrects it, if there is one.
  template <typename Kind, typename... Arguments>
  bool failWith(const std::optional<Replacement>& fix, SourceRange range, const Kind& kind,
                const Arguments&... arguments) {
    if (!isFirstOfItsLine(range.begin) || blameCharacters()) return false;
    diagnostics_.report(range, kind, arguments...);
    if (fix) diagnostics_.offer(fix->range, fix->text);
    return false;
  }
  /// Passes what is left of a statement that has a mistake, with any blocks in it.
  void skipStatement();

private:
  bool isFirstOfItsLine(SourceLoc mistake);
  bool blameCharacters();
  void noteLookalike();

  const SourceFile& file_;
  DiagnosticEngine& diagnostics_;
  Lexer lexer_;
  Token previous_;
  Token current_;
  Token following_;
  SourceLoc statementStart_;
  SourceLoc endOfFaultyLine_;
  std::optional<size_t> lookalike_; ///< The first in a name of this statement.
};

} // namespace motley::colonc
