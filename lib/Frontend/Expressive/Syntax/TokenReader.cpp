// Finds words, and parses types and names.
#include "TokenReader.h"

#include "Diagnostics.h"
#include "motley/Support/Nesting.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

namespace motley::expressive {

bool TokenReader::startsWith(Span span, Words words) const {
  if (span.size() < words.size()) return false;
  return llvm::all_of(words, [&](auto word) { return text_[span.begin++].text == word; });
}

bool TokenReader::take(Span& span, Words words) const {
  if (!startsWith(span, words)) return false;
  span.begin += words.size();
  return true;
}

uint32_t TokenReader::find(Span span, Words words) const {
  while (!span.empty() && !startsWith(span, words)) ++span.begin;
  return span.begin;
}

bool TokenReader::takeTypeName(Span& span, llvm::StringRef name, bool isPlural) const {
  Span rest = span;
  for (llvm::StringRef word : llvm::split(name, ' ')) {
    if (rest.empty()) return false;
    llvm::StringRef token = text_[rest.begin++].text;
    if ((isPlural && word.end() == name.end() && !token.consume_back("s")) || token != word)
      return false;
  }
  span = rest;
  return true;
}

// type := type-name | 'list' 'of' plural-type
// plural-type := ('lists' 'of')* plural-type-name
Type TokenReader::matchType(Span& rest, bool isPlural) const {
  uint16_t depth = 0;
  for (; depth <= MaxNesting && take(rest, {isPlural ? "lists" : "list", "of"}); ++depth)
    isPlural = true;
  const Dialect& dialect = text_.dialect;
  for (Type type : {Number, Float, Boolean, Char, String})
    if (depth <= MaxNesting && takeTypeName(rest, dialect.nameOf(type), isPlural))
      return {type.base, static_cast<uint16_t>(type.depth + depth)};
  return Nothing;
}

bool TokenReader::isTooDeep(Span matched) { return matched.size() >= 2 * (MaxNesting + 1); }

bool TokenReader::parseType(Span& rest, Type& type) {
  uint32_t start = rest.begin;
  type = matchType(rest);
  if (type != Nothing) return true;
  if (isTooDeep({start, rest.begin})) return fail(firstOf(rest), TooDeep, "lists", MaxNesting);
  bool isPlural = rest.begin != start;
  rejectType(firstOf(rest), isPlural);
  if (Span after = rest; isPlural && matchType(after) != Nothing)
    offerAfter(startsWith(rest, {"list"}) ? firstOf(rest) : rest.upTo(after.begin), "s");
  return false;
}

bool TokenReader::rejectType(Span span, bool isPlural) {
  const Dialect& dialect = text_.dialect;
  return fail(span, isPlural ? diag::ExpectedPluralType : diag::ExpectedType, dialect.integerName,
              dialect.realName, dialect.characterName);
}

bool TokenReader::rejectMissingEqualTo(Span rest) {
  fail(firstOf(rest), diag::ExpectedEqualTo);
  if (Span after = rest; take(after, {"equals"}) || take(after, {"equal"})) {
    take(after, {"to"});
    offer(rest.upTo(after.begin), "equal to");
  }
  return false;
}

// name := word+
bool TokenReader::checkName(Span span) {
  if (span.empty()) return fail(span, diag::ExpectedName);
  for (Span rest = span; !rest.empty(); ++rest.begin) {
    const Token& token = text_[rest.begin];
    if (!token.word) return fail(firstOf(rest), diag::ExpectedNameWord);
    if (token.text == "be" || token.text == "in")
      return fail(firstOf(rest), diag::ReservedWordInName, token.text);
  }
  return true;
}

bool TokenReader::parseName(Span span, Name& name) {
  if (!checkName(span)) return false;
  if (span.size() > 1) take(span, {"the"});
  name.span = span;
  return true;
}

bool TokenReader::rejectLetOfElement(Span element) {
  fail(element, diag::LetOfElement);
  offer({element.begin - 1, element.end + 1}, format("set {} to", text_.spell(element)));
  return false;
}

bool TokenReader::rejectEnding(Span line, const Error<>& error, std::string_view mark) {
  Span last = lastOf(line);
  if (llvm::is_contained({".", ",", ":", ";"}, text_[last.begin].text))
    return correct(last, mark, error);
  fail(last, error);
  offerAfter(last, mark);
  return false;
}

void TokenReader::offer(Span span, std::string_view words) {
  diagnostics_.offer(text_.rangeOf(span), text_.inCaseOf(span, words));
}

void TokenReader::offerAfter(Span span, std::string_view text) {
  SourceLoc end = text_.rangeOf(span).end;
  diagnostics_.offer({end, end}, text);
}

} // namespace motley::expressive
