// Taking tokens, and recovering from a mistake among them.
#include "TokenStream.h"

#include "Diagnostics.h"
#include "motley/Support/Characters.h"
#include "motley/Support/Spelling.h"

#include <llvm/ADT/StringRef.h>

#include <utility>

namespace motley::colonc {

std::string TokenStream::found() const {
  if (current_.kind == TokenKind::End) return "the end of the file";
  if (current_.kind == TokenKind::String) return "a string";
  return format("'{}'", abbreviate(current_.text));
}

Token TokenStream::take() {
  noteLookalike();
  previous_ = std::exchange(current_, std::exchange(following_, lexer_.next()));
  return previous_;
}

bool TokenStream::takeIf(std::string_view spelling) {
  if (!at(spelling)) return false;
  take();
  return true;
}

bool TokenStream::expect(std::string_view spelling) {
  if (takeIf(spelling)) return true;
  if (spelling == ")" && at("="))
    return failWith(Replacement{here(), "=="}, here(), diag::AssignmentAsValue);
  return failWith(fixIf(spelling == ")" && (at(";") || at("{")), gap(), ")"), here(),
                  diag::Expected, spelling, found());
}

std::string_view TokenStream::restOfStatement() const {
  llvm::StringRef rest = llvm::StringRef(file_.text).substr(current_.range.end.offset - file_.base);
  llvm::StringRef text = rest.take_front(rest.find_first_of(";{}\n"));
  return rest.substr(text.size()).starts_with(";") && text.count('"') % 2 == 0 ? text : "";
}

void TokenStream::skipStatement() {
  for (size_t depth = 0; !atEnd() && (depth > 0 || !(at(";") || at("}"))); take()) {
    if (at("{")) ++depth;
    if (at("}")) --depth;
  }
}

void TokenStream::noteLookalike() {
  if (!lookalike_ && current_.kind == TokenKind::Name)
    lookalike_ = findLookalike(file_, current_.range);
}

bool TokenStream::isFirstOfItsLine(SourceLoc mistake) {
  if (mistake <= endOfFaultyLine_) return false;
  size_t end = file_.text.find('\n', mistake.offset - file_.base);
  endOfFaultyLine_ = file_.locAt(std::min(end, file_.text.size()));
  return true;
}

bool TokenStream::blameCharacters() {
  if (current_.kind == TokenKind::Invalid) return true;
  noteLookalike();
  if (lookalike_) reportBadCharacter(diagnostics_, file_, *lookalike_);
  return lookalike_.has_value();
}

} // namespace motley::colonc
