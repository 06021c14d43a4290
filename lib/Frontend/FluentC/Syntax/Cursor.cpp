// Matches phrases and finds where names end.
#include "Cursor.h"

#include "Keywords.h"

namespace motley::fluentc {

Cursor::Cursor(TokenSpan tokens, size_t position) : tokens_(tokens), position_(position) {
  if (!tokens.empty()) end_.range = tokens.back().range;
}

size_t Cursor::lengthOf(std::string_view phrase) const {
  for (size_t length = 1;; ++length) {
    const Token& token = peek(length - 1);
    if (token.kind != TokenKind::Word && token.kind != TokenKind::Mark) return 0;
    if (token.text.front() != phrase.front() || !phrase.starts_with(token.text)) return 0;
    phrase.remove_prefix(token.text.size());
    if (phrase.empty()) return length;
    if (phrase.front() != ' ') return 0;
    phrase.remove_prefix(1);
  }
}

bool Cursor::accept(std::string_view phrase) {
  size_t length = lengthOf(phrase);
  advance(length);
  return length > 0;
}

bool Cursor::continuesName(size_t ahead) const {
  const Token& token = peek(ahead);
  if (token.kind == TokenKind::Word || token.kind == TokenKind::Number) return true;
  if (ahead == 0 || !token.isMark("-")) return false;
  const Token& before = peek(ahead - 1);
  const Token& after = peek(ahead + 1);
  return before.kind == TokenKind::Word && after.kind == TokenKind::Word && before.touches(token) &&
         token.touches(after);
}

TokenSpan Cursor::words() const {
  size_t count = 0;
  while (continuesName(count)) ++count;
  return tokens_.subspan(position_, count);
}

TokenSpan Cursor::nameOfLet() const {
  TokenSpan run = words();
  size_t firstBe = 0;
  for (size_t length = 1; length < run.size(); ++length) {
    if (!run[length].isWord("be")) continue;
    // `Let amount to be paid be 5.`
    if (!run[length - 1].isWord("to")) return run.first(length);
    if (firstBe == 0) firstBe = length;
  }
  if (firstBe == 0 && !run.empty() && run.back().isWord("exist")) return run.first(run.size() - 1);
  return run.first(firstBe);
}

std::string_view Cursor::reservedStart() const {
  for (const Keyword& keyword : Keywords)
    if (keyword.isReserved && at(keyword.phrase)) return keyword.phrase;
  return {};
}

bool Cursor::mayStartStatement() const {
  const Token& before = previous();
  // The last case is a mistake, but finding the function spares an error at each call of it.
  return position_ == 0 || before.kind == TokenKind::Closing || before.endsStatement() ||
         before.isMark(",") || before.isMark(":") || before.isMark("...") ||
         (peek().startsLine && at("How to"));
}

// not = "!" | "It is not the case that" | "it is not the case that"
bool Cursor::acceptNot() {
  return accept("!") || accept("It is not the case that") || accept("it is not the case that");
}

const Token* Cursor::acceptRun() {
  size_t ahead = at("Run with") ? 2 : 1;
  const Token& fileName = peek(ahead);
  const Token& after = peek(ahead + 1);
  if (fileName.kind != TokenKind::String ||
      !(after.endsStatement() || after.kind == TokenKind::End))
    return nullptr;
  advance(ahead + 1);
  return &fileName;
}

} // namespace motley::fluentc
