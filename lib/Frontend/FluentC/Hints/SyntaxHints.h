// What to say when no rule fits (SyntaxErrors.cpp, Misspellings.cpp, ForeignSyntax.cpp), or when
// the layout misleads (Indentation.cpp). It looks at the parser's state, and never changes it.
#pragma once

#include "Syntax/ParseErrors.h"

namespace motley::fluentc {

/// A method that explains says whether it has reported anything.
class SyntaxHints {
public:
  SyntaxHints(const ParseState& state, ParseErrors& errors, DiagnosticEngine& diagnostics)
      : state_(state), errors_(errors), diagnostics_(diagnostics) {}

  void reportAfterValue(std::string_view wanted, std::string_view cure = {});
  void reportMissingEnding();
  void reportNoStatement();
  void reportNoValue();
  void reportUnknown(Wanted wanted);
  void reportTooFewArguments(const Expr& call);
  bool explainUnmarkedResult();
  bool explainLookalike(TokenSpan words);
  bool explainLabel(const Signature& callee);

  /// A block whose layout shows where it is meant to end.
  struct IndentedBlock {
    std::string_view keyword; ///< Empty if there is no such block.
    uint32_t outerIndentation = 0;
    uint32_t leastIndentation = 0; ///< Of the outermost keyword that a full stop would end too.
  };
  /// The innermost, which the parser sets for as long as it reads the block.
  IndentedBlock& indented() { return indented_; }
  IndentedBlock blockUnder(const Token& first, std::string_view keyword) const;
  void warnOfIndentation(const Token& first, std::string_view keyword);
  void warnOfMissingIndentation();

private:
  /// Longer runs of words are not compared with the known names.
  static constexpr size_t MostWordsToCompare = 12;

  void reportTooManyArguments(SourceRange extra);
  bool explainUnfinishedValue();
  bool explainHiddenFunction();
  bool explainExtraArgument();
  bool explainCommaInNumber(size_t comma);
  bool explainHeader();
  bool explainMissingKnow();
  bool explainForeignVariable(const Cursor& start, size_t longerThan);
  void noteCutComment();
  std::string_view endingBefore(const Token& next) const;
  bool mayStartQuestion() const;
  void offerDoubleQuotes(SourceLoc quote);
  /// The text from a place to the end of its line. Empty if that is not in the current file.
  llvm::StringRef lineFrom(SourceLoc loc) const;
  /// Replaces what stands at a place. It is nowhere if something else does.
  Replacement replacing(SourceLoc loc, llvm::StringRef written, std::string meant) const;

  bool explainComparison();
  bool explainHabit();
  bool explainForeignComment();
  bool explainNumberSign();

  bool explainSpelling(const Cursor& start, Wanted wanted, size_t longerThan);
  bool explainNearest(TokenSpan words, std::span<const std::string_view> candidates);
  enum class Likelihood : uint8_t { Guess, Sure };
  /// Offers `meant` as the fix only if it is sure, and no rival is as likely.
  bool suggest(TokenSpan words, std::string_view meant,
               std::span<const std::string_view> rivals = {},
               Likelihood likelihood = Likelihood::Sure);
  std::vector<std::string_view> knownSpellings(Wanted wanted) const;

  const ParseState& state_;
  const Tree& tree_ = state_.tree;
  const Cursor& cursor_ = state_.cursor;
  ParseErrors& errors_;
  DiagnosticEngine& diagnostics_; ///< For the notes under an error.
  IndentedBlock indented_;
};

} // namespace motley::fluentc
