// Works out what the writer most likely meant, where the parser cannot go on.
#include "Diagnostics.h"
#include "Syntax/Parser.h"
#include "motley/Support/Characters.h"
#include "motley/Support/Scanner.h"
#include "motley/Support/Spelling.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/Support/SaveAndRestore.h>

#include <array>

namespace motley::fluentc {
namespace {

std::string countArguments(size_t count) {
  if (count == 0) return "no arguments";
  return format("{} argument{}", count, count == 1 ? "" : "s");
}

} // namespace

bool Parser::checkDepth(const Nesting& nesting) {
  if (nesting.isTooDeep()) {
    report(cursor_.peek().range, TooDeep, nesting.constructs, MaxNesting);
    hasGivenUp_ = true;
    return false;
  }
  deepestBlock_ = std::max(deepestBlock_, blocks_.depth);
  return true;
}

void Parser::reportExpected(std::string_view wanted) {
  if (!hasGivenUp_) report(cursor_.peek().range, diag::Expected, wanted, describe(cursor_.peek()));
}

/// Whether the trouble here is that the value before it was meant to go on.
bool Parser::explainUnfinishedValue() {
  if (explainLookalike(cursor_.words().first(std::min<size_t>(cursor_.words().size(), 1))))
    return true;
  if (lastName_.end == cursor_.position() && cursor_.continuesName(0)) {
    Cursor start(file_->tokens, lastName_.start);
    size_t length = lastName_.end - lastName_.start;
    if (explainForeignVariable(start, length) || explainSpelling(start, Wanted::Value, length))
      return true;
  }
  return explainHiddenFunction() || explainComparison() || explainHabit() || explainExtraArgument();
}

/// Whether the variable just read is followed by what would be a namesake's arguments.
bool Parser::explainHiddenFunction() {
  if (lastName_.end != cursor_.position() || lastName_.function || cursor_.peek().startsLine ||
      !(atPlainOperand() || cursor_.at("with")))
    return false;
  TokenSpan words = Cursor(file_->tokens, lastName_.start).words();
  words = words.first(lastName_.end - lastName_.start);
  NameId name = names_.intern(words);
  if (!isFunction(name)) return false;
  report(rangeOf(words), diag::VariableHidesFunction, tree_.spelling(name));
  return true;
}

void Parser::reportAfterValue(std::string_view wanted) {
  if (!explainUnfinishedValue()) reportExpected(wanted);
}

void Parser::reportMissingEnding() {
  if (hasGivenUp_) return;
  const Token& token = cursor_.peek();
  bool startsAnew = atStatement() || atUntil();
  if (cursor_.atEnd()) {
    report(token.range, diag::MissingLastFullStop);
  } else if (!(startsAnew && token.startsLine) && explainUnfinishedValue()) {
    return;
  } else if (token.kind == TokenKind::Closing) {
    report(token.range,
           tree_.functions[scope_].isValued ? diag::StatementAsResult : diag::StrayClosingMark);
  } else if (!startsAnew && !token.startsLine) {
    reportExpected("'.' or ';'");
  } else if (report(token.range, diag::MissingFullStop)) {
    SourceLoc end = cursor_.previous().range.end;
    diagnostics_.report({end, end}, diag::SentenceEndsHere);
  }
}

void Parser::reportNoStatement() {
  if (explainMissingKnow()) return;
  const Token& token = cursor_.peek();
  const Function& function = tree_.functions[scope_];
  NameTable::Match variable = longestName(Wanted::Variable);
  bool startsValue = atPlainOperand();
  bool mustEnd = cursor_.atEnd() || atUntil() || (function.isValued && atResult());
  if (function.isValued && startsValue && atResult() && !cursor_.previous().isMark(";")) {
    report(token.range, diag::EarlyResult);
    hasGivenUp_ = true;
    return;
  }
  if (cursor_.previous().isMark(";") && mustEnd && (!cursor_.continuesName(0) || startsValue))
    report(token.range, diag::SemicolonAtEnd);
  else if (startsValue && lastCall_.end + 1 == cursor_.position() && cursor_.previous().isMark(","))
    reportTooManyArguments();
  else if (variable.name && !explainSpelling(cursor_, Wanted::Statement, variable.length))
    report(rangeOf(cursor_.words().first(variable.length)), diag::VariableAsStatement,
           tree_.spelling(variable.name));
  else if (!variable.name && !explainForeignComment())
    reportUnknown(Wanted::Statement);
}

void Parser::reportNoValue() {
  const Token& token = cursor_.peek();
  llvm::StringRef word = token.text;
  if (explainComparison() || explainNumberSign()) return;
  // The name before may be the start of a longer one that is misspelt.
  if (lastName_.end == cursor_.position() &&
      explainSpelling(Cursor(file_->tokens, lastName_.start), Wanted::Value,
                      lastName_.end - lastName_.start))
    return;
  if (cursor_.words().size() == 1 &&
      (word.equals_insensitive("true") || word.equals_insensitive("false")))
    report(token.range, diag::NoTruthLiteral, token.text,
           word.equals_insensitive("true") ? "1 = 1" : "1 = 0");
  else if (word.starts_with("'"))
    report(token.range, diag::SingleQuotes);
  else
    reportUnknown(Wanted::Value);
}

void Parser::reportUnknown(Wanted wanted) {
  static constexpr std::array Descriptions{"a statement", "a value", "the name of a variable"};
  static constexpr std::array Errors{diag::UnknownStatement, diag::UnknownName,
                                     diag::UnknownVariable};
  TokenSpan words = cursor_.words();
  if (words.empty() || cursor_.at("Until"))
    return reportExpected(Descriptions[static_cast<size_t>(wanted)]);
  if ((wanted == Wanted::Statement ? explainHabit() : explainForeignVariable(cursor_, 0)) ||
      (wanted == Wanted::Value && explainHeader()) || explainSpelling(cursor_, wanted, 0) ||
      explainLookalike(words))
    return;
  // The name probably stops where a comparison or the next line starts.
  for (size_t length = 1; length < words.size(); ++length)
    if (words[length].startsLine || words[length].isWord("is") || words[length].isWord("with"))
      words = words.first(length);
  if (report(rangeOf(words), Errors[static_cast<size_t>(wanted)], abbreviate(spell(words))) &&
      wanted == Wanted::Statement)
    noteCutComment();
}

/// `What is Mr. Smith's bill?` is a faulty sentence, and then a comment on the same line.
void Parser::noteCutComment() {
  Cursor end = cursor_;
  while (!end.atEnd() && !end.peek().endsStatement()) end.advance();
  SourceRange mark = end.peek().range;
  auto comment = llvm::partition_point(
      file_->comments, [&](const Comment& each) { return each.front().range.begin < mark.end; });
  if (comment == file_->comments.end() || comment->front().startsLine) return;
  if (end.peek(1).kind == TokenKind::End || comment->front().range.begin < end.peek(1).range.begin)
    diagnostics_.report(mark, diag::CommentCutShort);
}

/// In a valued function: whether a value stands here, and no closing mark is to come.
bool Parser::explainUnmarkedResult() {
  if (!atPlainOperand() || atStatement()) return false;
  for (Cursor ahead = cursor_; !ahead.atEnd() && !ahead.at("How to"); ahead.advance())
    if (ahead.at(TokenKind::Closing)) return false;
  report(cursor_.peek().range, diag::ResultWithoutMark);
  return true;
}

void Parser::reportTooFewArguments(const Expr& call) {
  const Function& callee = tree_.functions[call.callee];
  if (!call.operands.empty() && cursor_.at("and")) {
    report(cursor_.peek().range, diag::ArgumentsNeedCommas, tree_.spelling(callee.name));
    return;
  }
  if (!call.operands.empty() && !cursor_.previous().isMark(",") && cursor_.continuesName(0) &&
      !atStatement() && explainUnfinishedValue())
    return;
  report(cursor_.peek().range, diag::TooFewArguments, tree_.spelling(callee.name),
         countArguments(callee.parameters.size()), call.operands.size());
}

void Parser::reportTooManyArguments() {
  const Function& callee = tree_.functions[lastCall_.function];
  report(cursor_.peek().range, diag::TooManyArguments, tree_.spelling(callee.name),
         countArguments(callee.parameters.size()));
}

bool Parser::explainExtraArgument() {
  if (lastCall_.end != cursor_.position()) return false;
  Cursor after = cursor_;
  bool hasComma = after.accept(",");
  llvm::SaveAndRestore here(cursor_, after);
  if (atStatementOnly()) return false;
  bool startsValue = cursor_.at(TokenKind::String) || cursor_.at("(") || cursor_.at("-") ||
                     cursor_.at(TokenKind::Number) || atValuedName();
  if (!startsValue || (!hasComma && !tree_.functions[lastCall_.function].parameters.empty()))
    return false;
  reportTooManyArguments();
  return true;
}

/// A dash or a no-break space is a letter to the lexer, and so turns up in an unknown name.
bool Parser::explainLookalike(TokenSpan words) {
  for (const Token& word : words) {
    std::optional<size_t> position = findLookalike(*file_->source, word.range);
    if (!position) continue;
    if (reported_.insert({word.range.begin.offset, true}).second)
      reportBadCharacter(diagnostics_, *file_->source, *position, Quotes::DoubleAndApostrophe);
    return true;
  }
  return false;
}

bool Parser::explainForeignVariable(const Cursor& start, size_t longerThan) {
  for (NameTable::Match match : names_.matchesAt(start)) {
    if (match.length <= longerThan) break;
    FunctionId owner;
    for (FunctionId id : tree_.functions.ids())
      if (tree_.isLocal(id, match.name) && (!owner || id == lastDeclared_)) owner = id;
    if (!owner) continue;
    const Function& function = tree_.functions[owner];
    bool isParameter = llvm::is_contained(function.parameters, match.name);
    if (report(rangeOf(start.words().first(match.length)),
               isParameter ? diag::ParameterOfOtherFunction : diag::LocalOfOtherFunction,
               tree_.spelling(match.name), tree_.spelling(function.name)) &&
        owner == lastDeclared_ && scope_ == Tree::Main)
      diagnostics_.report(lastDeclaredEnd_, diag::FunctionEndedHere, tree_.spelling(function.name));
    return true;
  }
  return false;
}

} // namespace motley::fluentc
