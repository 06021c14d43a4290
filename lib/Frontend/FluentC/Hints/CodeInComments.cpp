// Tells a line of code from a line of prose, by how it starts and by what follows it.
#include "Warnings.h"

#include "Diagnostics.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

namespace motley::fluentc {
namespace {

/// The name of the function that the rest of the line reads like a call of, if any.
std::string_view callLike(const Cursor& cursor, const Tree& tree) {
  for (NameTable::Match match : tree.vocabulary->names.matchesAt(cursor)) {
    FunctionId id = tree.functionsByName.lookup(match.name);
    const Signature callee =
        id ? Signature(tree.functions[id]) : tree.vocabulary->functions.lookup(match.name);
    if (!callee.name || callee.isValued) continue;
    const Token& next = cursor.peek(match.length);
    bool fits = callee.parameters.empty() == (next.kind == TokenKind::End) && !next.isMark(",");
    if (callee.native == Native::Run) fits = next.kind == TokenKind::String;
    if (fits) return tree.spelling(match.name);
  }
  return {};
}

std::string_view simpleStatementLike(Cursor cursor, const Tree& tree) {
  if (cursor.accept("Let")) return cursor.nameOfLet().empty() ? "" : "Let";
  if (!cursor.accept("Forget")) return callLike(cursor, tree);
  auto names = tree.vocabulary->names.matchesAt(cursor);
  return !names.empty() && cursor.peek(names.front().length).kind == TokenKind::End ? "Forget" : "";
}

/// The keyword or function of the statement that a line reads like, if any.
std::string_view statementLike(TokenSpan line, const Tree& tree) {
  Cursor cursor(line);
  if (!cursor.at("If") && !cursor.at("While")) return simpleStatementLike(cursor, tree);
  for (; !cursor.atEnd(); cursor.advance()) {
    if (!cursor.previous().isMark(",") && !cursor.previous().isMark("...")) continue;
    if (std::string_view found = simpleStatementLike(cursor, tree); !found.empty()) return found;
  }
  return {};
}

/// A question that runs over two lines goes on in small letters; a new one starts with a capital.
bool goesOnAsProse(TokenSpan line, const Token& next) {
  auto isProse = [](const Token& each) { return each.kind == TokenKind::Word || each.isMark(","); };
  return llvm::all_of(line, isProse) && next.kind == TokenKind::Word && llvm::isLower(next.text[0]);
}

/// Other statements that end in `?` have most likely been switched off on purpose.
bool endsInPrompt(TokenSpan comment) {
  if (comment.size() < 2) return false;
  const Token& prompt = comment[comment.size() - 2];
  if (prompt.kind != TokenKind::String || prompt.text.ends_with('?') ||
      !prompt.touches(comment.back()))
    return false;
  Cursor cursor(comment);
  while (!cursor.atEnd() && !cursor.at("Ask me for a")) cursor.advance();
  return !cursor.atEnd();
}

} // namespace

void warnOfLostStatement(const Comment& comment, const Tree& tree, DiagnosticEngine& diagnostics) {
  for (size_t start = 0, next = 1; next < comment.size(); ++next) {
    if (!comment[next].startsLine) continue;
    TokenSpan line = TokenSpan(comment).subspan(start, next - start);
    start = next;
    std::string_view keyword = statementLike(line, tree);
    if (!keyword.empty() && !goesOnAsProse(line, comment[next]))
      return diagnostics.report(rangeOf(line), diag::StatementInComment, keyword);
  }
  if (endsInPrompt(comment)) diagnostics.report(comment.back().range, diag::QuestionOutsidePrompt);
}

} // namespace motley::fluentc
