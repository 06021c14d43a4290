// Works on tokens alone, since parsing would add the names of a scratch file to the vocabulary.
#include "EntryEnd.h"

#include "Syntax/Comments.h"
#include "Syntax/Cursor.h"

namespace motley::fluentc {
namespace {

/// Whether the words are all of a parameter of the function, or of a name in one of its `Let`s.
bool isOwnVariable(TokenSpan words, TokenSpan function) {
  bool isInHeader = true;
  for (Cursor cursor(function); !cursor.atEnd(); cursor.advance()) {
    const Token& previous = cursor.previous();
    isInHeader &= !previous.isMark(":");
    TokenSpan name;
    if (isInHeader && (previous.isWord("with") || previous.isMark(","))) name = cursor.words();
    if (previous.isWord("Let")) name = cursor.nameOfLet();
    if (std::ranges::equal(name, words, {}, &Token::text, &Token::text)) return true;
  }
  return false;
}

/// Whether a valued function stops at a value and a full stop, which no further line can mend.
bool endsInUnmarkedResult(TokenSpan function, const Vocabulary& vocabulary) {
  if (!function.back().isMark(".")) return false;
  size_t start = function.size() - 1;
  while (start > 0 && !function[start - 1].endsStatement() && !function[start - 1].isMark(":"))
    --start;
  Cursor sentence(function, start);
  TokenSpan words = sentence.words();
  if (words.empty()) return sentence.at(TokenKind::String) || sentence.at("(") || sentence.at("-");
  bool isGlobal = false;
  for (NameTable::Match match : vocabulary.names.matchesAt(sentence)) {
    if (vocabulary.functions.contains(match.name)) return false;
    isGlobal |= match.length == words.size() && vocabulary.globals.contains(match.name);
  }
  return isGlobal || (words.size() == 1 && sentence.at(TokenKind::Number)) ||
         isOwnVariable(words, function);
}

/// Whether the code ends where a sentence or a function does, with no `Do` left open.
bool isWhole(TokenSpan code, const Vocabulary& vocabulary) {
  Cursor cursor(code);
  EndFinder end(cursor);
  size_t start = 0;
  for (; !cursor.atEnd(); cursor.advance()) {
    if (cursor.position() == start || (cursor.mayStartStatement() && cursor.at("How to"))) {
      start = cursor.position();
      end = EndFinder(cursor);
    }
    if (end.endsAt(cursor) || cursor.at(TokenKind::Closing)) start = cursor.position() + 1;
  }
  return start == code.size() ||
         (end.awaitsResult() && endsInUnmarkedResult(code.subspan(start), vocabulary));
}

} // namespace

Progress progressOfEntry(const SourceFile& entry, const Vocabulary& vocabulary) {
  Tokens tokens = tokenize(entry);
  if (tokens.unclosedString) return Progress::InString;
  takeComments(tokens.list);
  return isWhole(tokens.list, vocabulary) ? Progress::Whole : Progress::InCode;
}

} // namespace motley::fluentc
