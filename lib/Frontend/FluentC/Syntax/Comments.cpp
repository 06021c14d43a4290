// Cuts the tokens at each sentence end and each `?`.
#include "Comments.h"

#include "Keywords.h"

#include <utility>

namespace motley::fluentc {
namespace {

bool opensBlock(const Cursor& cursor) {
  return std::ranges::any_of(Keywords, [&](const Keyword& keyword) {
    return keyword.starts == Keyword::Starts::Block && cursor.at(keyword.phrase);
  });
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

} // namespace

std::vector<Comment> takeComments(std::vector<Token>& tokens) {
  std::vector<Comment> comments;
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
      comments.emplace_back(piece.begin() + static_cast<ptrdiff_t>(codeLength), piece.end());
      piece = piece.first(codeLength);
      kept = start + codeLength;
    }
    inValuedFunction = inValuedFunction || Cursor(piece).at("How to know");
    if (token.kind == TokenKind::Closing && !std::exchange(inValuedFunction, false)) continue;
    start = kept;
  }
  tokens.resize(kept);
  return comments;
}

} // namespace motley::fluentc
