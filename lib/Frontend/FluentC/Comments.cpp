// Removes comments, and warns of statements that have slipped into one.
#include "Comments.h"

#include "Cursor.h"
#include "Diagnostics.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

namespace motley::fluentc {
namespace {

bool opensBlock(const Cursor& cursor) {
  return cursor.at("If") || cursor.at("While") || cursor.at("Do ...") || cursor.at("How to");
}

/// How much of a piece that ends in `?` is code all the same: the header lines that it starts with.
size_t lengthOfHeaders(TokenSpan piece) {
  size_t length = 0;
  for (size_t next = 1; next < piece.size() && opensBlock(Cursor(piece, length)); ++next) {
    const Token& last = piece[next - 1];
    if (piece[next].startsLine && (last.isMark(",") || last.isMark(":") || last.isMark("...")))
      length = next;
  }
  return length;
}

/// The keyword of the statement that a line of a comment reads like, if any.
std::string_view statementLike(TokenSpan line) {
  Cursor cursor(line);
  if (cursor.accept("Tell me")) return cursor.atEnd() || cursor.at(",") ? "" : "Tell me";
  return cursor.accept("Let") && !cursor.nameOfLet().empty() ? "Let" : "";
}

/// A question that runs over two lines goes on in small letters; a new one starts with a capital.
void warnOfLostStatement(TokenSpan comment, DiagnosticEngine& diagnostics) {
  for (size_t start = 0, next = 1; next < comment.size(); ++next) {
    if (!comment[next].startsLine) continue;
    TokenSpan line = comment.subspan(start, next - start);
    start = next;
    std::string_view keyword = statementLike(line);
    if (keyword.empty()) continue;
    bool isProse = llvm::all_of(line, [](const Token& token) {
      return token.kind == TokenKind::Word || token.isMark(",");
    });
    if (isProse && comment[next].kind == TokenKind::Word && llvm::isLower(comment[next].text[0]))
      continue;
    return diagnostics.report(rangeOf(line), diag::StatementInComment, keyword);
  }
}

} // namespace

std::vector<Token> removeComments(std::vector<Token> tokens, DiagnosticEngine& diagnostics) {
  // Code moves to the front of the same vector. The piece being read is [start, kept).
  size_t start = 0;
  size_t kept = 0;
  bool inValuedFunction = false; // Only there can a `!` end a sentence.
  for (const Token token : tokens) {
    tokens[kept++] = token;
    if (token.kind != TokenKind::Closing && !token.endsStatement() && !token.isMark("?")) continue;
    TokenSpan piece = TokenSpan(tokens).subspan(start, kept - start);
    if (token.isMark("?")) {
      size_t codeLength = lengthOfHeaders(piece);
      warnOfLostStatement(piece.subspan(codeLength), diagnostics);
      piece = piece.first(codeLength);
      kept = start + codeLength;
    }
    inValuedFunction = inValuedFunction || Cursor(piece).at("How to know");
    if (token.kind == TokenKind::Closing && !std::exchange(inValuedFunction, false)) continue;
    start = kept;
  }
  tokens.resize(kept);
  return tokens;
}

} // namespace motley::fluentc
