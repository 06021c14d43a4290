// Works out what the writer most likely meant, where the parser cannot go on.
#include "Diagnostics.h"
#include "SyntaxHints.h"
#include "motley/Support/Characters.h"
#include "motley/Support/Scanner.h"
#include "motley/Support/Spelling.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

#include <array>

namespace motley::fluentc {
namespace {

std::string countArguments(size_t count) {
  if (count == 0) return "no arguments";
  return format("{} argument{}", count, count == 1 ? "" : "s");
}

} // namespace

llvm::StringRef SyntaxHints::lineFrom(SourceLoc loc) const {
  const SourceFile& file = *state_.file->source;
  if (loc.offset < file.base) return {};
  return llvm::StringRef(file.text).substr(loc.offset - file.base).split('\n').first;
}

Replacement SyntaxHints::replacing(SourceLoc loc, llvm::StringRef written,
                                   std::string meant) const {
  if (!lineFrom(loc).starts_with(written)) return {};
  return {{loc, {loc.offset + static_cast<uint32_t>(written.size())}}, std::move(meant)};
}

/// Whether the trouble here is that the value before it was meant to go on.
bool SyntaxHints::explainUnfinishedValue() {
  if (explainLookalike(cursor_.words().first(std::min<size_t>(cursor_.words().size(), 1))))
    return true;
  if (state_.lastName.end == cursor_.position() && cursor_.continuesName(0)) {
    Cursor start(state_.file->tokens, state_.lastName.start);
    size_t length = state_.lastName.end - state_.lastName.start;
    if (explainForeignVariable(start, length) || explainSpelling(start, Wanted::Value, length))
      return true;
  }
  return explainHiddenFunction() || explainComparison() || explainHabit() || explainExtraArgument();
}

/// Whether the variable just read is followed by what would be a namesake's arguments.
bool SyntaxHints::explainHiddenFunction() {
  if (state_.lastName.end != cursor_.position() || state_.lastName.function ||
      cursor_.peek().startsLine || !(state_.atPlainOperand() || cursor_.at("with")))
    return false;
  TokenSpan words = Cursor(state_.file->tokens, state_.lastName.start).words();
  words = words.first(state_.lastName.end - state_.lastName.start);
  if (!state_.isFunction(state_.lastName.variable)) return false;
  errors_.report(rangeOf(words), diag::VariableHidesFunction,
                 tree_.spelling(state_.lastName.variable));
  return true;
}

void SyntaxHints::reportAfterValue(std::string_view wanted, std::string_view cure) {
  if (!explainUnfinishedValue()) errors_.reportExpected(wanted, cure);
}

void SyntaxHints::reportMissingEnding() {
  if (errors_.hasGivenUp()) return;
  const Token& token = cursor_.peek();
  bool startsAnew = state_.atStatement() || state_.atUntil();
  if (cursor_.atEnd()) {
    errors_.reportWith(errors_.appending("."), token.range, diag::MissingLastFullStop);
  } else if (!(startsAnew && token.startsLine) && explainUnfinishedValue()) {
    return;
  } else if (token.kind == TokenKind::Closing && tree_.functions[state_.scope].isValued) {
    errors_.report(token.range, diag::StatementAsResult);
  } else if (token.kind == TokenKind::Closing) {
    std::string ending(endingBefore(cursor_.peek(1)));
    errors_.reportWith({ending.empty() ? SourceRange() : token.range, ending}, token.range,
                       diag::StrayClosingMark);
  } else if (!startsAnew && !token.startsLine) {
    errors_.reportExpected("'.' or ';'");
  } else if (errors_.reportWith(errors_.appending(endingBefore(token)), token.range,
                                diag::MissingFullStop)) {
    SourceLoc end = cursor_.previous().range.end;
    diagnostics_.report({end, end}, diag::SentenceEndsHere);
  }
}

void SyntaxHints::reportNoStatement() {
  if (explainMissingKnow() ||
      (cursor_.position() > 0 && explainCommaInNumber(cursor_.position() - 1)))
    return;
  const Token& token = cursor_.peek();
  const Function& function = tree_.functions[state_.scope];
  NameTable::Match variable = state_.longestName(Wanted::Variable);
  bool startsValue = state_.atPlainOperand();
  bool mustEnd = cursor_.atEnd() || state_.atUntil() || (function.isValued && state_.atResult());
  if (function.isValued && startsValue && state_.atResult() && !cursor_.previous().isMark(";")) {
    errors_.report(token.range, diag::EarlyResult);
    errors_.giveUp();
    return;
  }
  if (cursor_.previous().isMark(";") && mustEnd && (!cursor_.continuesName(0) || startsValue))
    errors_.reportWith({cursor_.previous().range, "."}, token.range, diag::SemicolonAtEnd);
  else if (startsValue && state_.lastCall.end + 1 == cursor_.position() &&
           cursor_.previous().isMark(","))
    reportTooManyArguments(token.range);
  else if (variable.name && !explainSpelling(cursor_, Wanted::Statement, variable.length))
    errors_.report(rangeOf(cursor_.words().first(variable.length)), diag::VariableAsStatement,
                   tree_.spelling(variable.name));
  else if (!variable.name && !explainForeignComment())
    reportUnknown(Wanted::Statement);
}

void SyntaxHints::reportNoValue() {
  const Token& token = cursor_.peek();
  llvm::StringRef word = token.text;
  if (explainComparison() || explainNumberSign()) return;
  // The name before may be the start of a longer one that is misspelt.
  if (state_.lastName.end == cursor_.position() &&
      explainSpelling(Cursor(state_.file->tokens, state_.lastName.start), Wanted::Value,
                      state_.lastName.end - state_.lastName.start))
    return;
  if (cursor_.words().size() == 1 &&
      (word.equals_insensitive("true") || word.equals_insensitive("false"))) {
    std::string_view condition = word.equals_insensitive("true") ? "1 = 1" : "1 = 0";
    errors_.reportWith({token.range, format("({})", condition)}, token.range, diag::NoTruthLiteral,
                       token.text, condition);
  } else if (word.starts_with("'")) {
    if (errors_.report(token.range, diag::SingleQuotes)) offerDoubleQuotes(token.range.begin);
  } else {
    reportUnknown(Wanted::Value);
  }
}

void SyntaxHints::offerDoubleQuotes(SourceLoc quote) {
  llvm::StringRef line = lineFrom(quote);
  size_t close = line.find('\'', 1);
  // One with a letter after it is an apostrophe.
  while (close < line.size() - 1 && llvm::isAlpha(line[close + 1]))
    close = line.find('\'', close + 1);
  if (close == llvm::StringRef::npos || line.take_front(close).contains('"')) return;
  Replacement fix =
      replacing(quote, line.take_front(close + 1), format("\"{}\"", line.slice(1, close).str()));
  diagnostics_.offer(fix.range, fix.text);
}

void SyntaxHints::reportUnknown(Wanted wanted) {
  static constexpr std::array Descriptions{"a statement", "a value", "the name of a variable"};
  static constexpr std::array Errors{diag::UnknownStatement, diag::UnknownName,
                                     diag::UnknownVariable};
  TokenSpan words = cursor_.words();
  if (words.empty() || cursor_.at("Until"))
    return errors_.reportExpected(Descriptions[static_cast<size_t>(wanted)]);
  if ((wanted == Wanted::Statement ? explainHabit() : explainForeignVariable(cursor_, 0)) ||
      (wanted == Wanted::Value && explainHeader()) || explainSpelling(cursor_, wanted, 0) ||
      explainLookalike(words))
    return;
  // The name probably stops where a comparison or the next line starts.
  for (size_t length = 1; length < words.size(); ++length)
    if (words[length].startsLine || words[length].isWord("is") || words[length].isWord("with"))
      words = words.first(length);
  if (errors_.report(rangeOf(words), Errors[static_cast<size_t>(wanted)],
                     abbreviate(spell(words))) &&
      wanted == Wanted::Statement)
    noteCutComment();
}

/// `What is Mr. Smith's bill?` is a faulty sentence, and then a comment on the same line.
void SyntaxHints::noteCutComment() {
  Cursor end = cursor_;
  while (!end.atEnd() && !end.peek().endsStatement()) end.advance();
  SourceRange mark = end.peek().range;
  auto comment = llvm::partition_point(state_.file->comments, [&](const Comment& each) {
    return each.front().range.begin < mark.end;
  });
  if (comment == state_.file->comments.end() || comment->front().startsLine) return;
  if (end.peek(1).kind == TokenKind::End || comment->front().range.begin < end.peek(1).range.begin)
    diagnostics_.report(mark, diag::CommentCutShort);
}

/// In a valued function: whether a value stands here, and no closing mark is to come.
bool SyntaxHints::explainUnmarkedResult() {
  if (!state_.atPlainOperand() || state_.atStatement()) return false;
  for (Cursor ahead = cursor_; !ahead.atEnd() && !ahead.at("How to"); ahead.advance())
    if (ahead.at(TokenKind::Closing)) return false;
  Cursor end = cursor_;
  while (!end.atEnd() && !end.peek().endsStatement()) end.advance();
  errors_.reportWith({end.at(".") ? end.peek().range : SourceRange(), "!"}, cursor_.peek().range,
                     diag::ResultWithoutMark);
  return true;
}

void SyntaxHints::reportTooFewArguments(const Expr& call) {
  const Function& callee = tree_.functions[call.callee];
  if (!call.operands.empty() && cursor_.at("and")) {
    SourceRange word = cursor_.peek().range;
    errors_.reportWith({{cursor_.previous().range.end, word.end}, ","}, word,
                       diag::ArgumentsNeedCommas, tree_.spelling(callee.name));
    return;
  }
  if (!call.operands.empty() && !cursor_.previous().isMark(",") && cursor_.continuesName(0) &&
      !state_.atStatement() && explainUnfinishedValue())
    return;
  errors_.report(cursor_.peek().range, diag::TooFewArguments, tree_.spelling(callee.name),
                 countArguments(callee.parameters.size()), call.operands.size());
}

void SyntaxHints::reportTooManyArguments(SourceRange extra) {
  // In `pay 1,50, 2` it is an earlier comma that is one too many.
  for (Cursor back = cursor_; back.position() > 0 && !back.previous().endsStatement();) {
    back.moveTo(back.position() - 1);
    if (explainCommaInNumber(back.position())) return;
  }
  const Function& callee = tree_.functions[state_.lastCall.function];
  errors_.report(extra, diag::TooManyArguments, tree_.spelling(callee.name),
                 countArguments(callee.parameters.size()));
}

bool SyntaxHints::explainExtraArgument() {
  if (state_.lastCall.end != cursor_.position()) return false;
  ParseState after = state_;
  bool hasComma = after.cursor.accept(",");
  if (after.atStatementOnly()) return false;
  bool startsValue = after.cursor.at(TokenKind::String) || after.cursor.at("(") ||
                     after.cursor.at("-") || after.cursor.at(TokenKind::Number) ||
                     after.atValuedName();
  if (!startsValue || (!hasComma && !tree_.functions[state_.lastCall.function].parameters.empty()))
    return false;
  reportTooManyArguments(after.cursor.peek().range);
  return true;
}

/// A dash or a no-break space is a letter to the lexer, and so turns up in an unknown name.
bool SyntaxHints::explainLookalike(TokenSpan words) {
  for (const Token& word : words) {
    std::optional<size_t> position = findLookalike(*state_.file->source, word.range);
    if (!position) continue;
    if (errors_.claim(word.range.begin, Severity::Error))
      reportBadCharacter(diagnostics_, *state_.file->source, *position,
                         Quotes::DoubleAndApostrophe);
    return true;
  }
  return false;
}

bool SyntaxHints::explainForeignVariable(const Cursor& start, size_t longerThan) {
  for (NameTable::Match match : tree_.vocabulary->names.matchesAt(start)) {
    if (match.length <= longerThan) break;
    FunctionId owner;
    for (FunctionId id : tree_.functions.ids())
      if (tree_.isLocal(id, match.name) && (!owner || id == state_.lastDeclared)) owner = id;
    if (!owner) continue;
    const Function& function = tree_.functions[owner];
    bool isParameter = llvm::is_contained(function.parameters, match.name);
    if (errors_.report(rangeOf(start.words().first(match.length)),
                       isParameter ? diag::ParameterOfOtherFunction : diag::LocalOfOtherFunction,
                       tree_.spelling(match.name), tree_.spelling(function.name)) &&
        owner == state_.lastDeclared && state_.scope == Tree::Main)
      diagnostics_.report(state_.lastDeclaredEnd, diag::FunctionEndedHere,
                          tree_.spelling(function.name));
    return true;
  }
  return false;
}

/// At unknown words: whether this function's header was meant to make them a parameter. Each call
/// would then fail as well, so the parse ends here.
bool SyntaxHints::explainHeader() {
  if (state_.scope == Tree::Main) return false;
  const Function& function = tree_.functions[state_.scope];
  TokenSpan words = cursor_.words();
  for (size_t length = std::min(words.size(), MostWordsToCompare); length > 0; --length) {
    std::string written = spell(words.first(length));
    for (NameId parameter : function.parameters) {
      const std::string& name = tree_.spelling(parameter);
      if (!llvm::is_contained(llvm::split(name, " and "), written)) continue;
      errors_.reportWith(replacing(function.variables.lookup(parameter), name,
                                   llvm::join(llvm::split(name, " and "), ", ")),
                         rangeOf(words.first(length)), diag::ParametersJoinedByAnd,
                         abbreviate(name));
      errors_.giveUp();
      return true;
    }
    llvm::StringRef start = tree_.spelling(function.name);
    if (!function.parameters.empty() || !start.consume_back(" " + written)) continue;
    // In `How to show total`, the `total` may as well be a slip for a global.
    std::vector<std::string_view> variables = knownSpellings(Wanted::Variable);
    if (nearestSpelling(written, variables) ||
        llvm::any_of(variables, [&](llvm::StringRef each) { return each.ends_with(written); }))
      return false;
    errors_.reportWith({function.range, format("{} with {}", start.str(), written)},
                       rangeOf(words.first(length)), diag::ParameterWithoutWith, start, written);
    errors_.giveUp();
    return true;
  }
  return false;
}

/// At a value where a statement should be. Each use of the result would fail as well.
bool SyntaxHints::explainMissingKnow() {
  const Function& function = tree_.functions[state_.scope];
  if (state_.scope == Tree::Main || function.isValued || !state_.atPlainOperand() ||
      !state_.atResult())
    return false;
  errors_.reportWith({{function.range.begin, function.range.begin}, "know "}, cursor_.peek().range,
                     diag::ResultWithoutKnow, tree_.spelling(function.name));
  errors_.giveUp();
  return true;
}

} // namespace motley::fluentc
