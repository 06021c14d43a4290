// Finds words, and parses types and names.
#include "TokenReader.h"

#include "Diagnostics.h"
#include "motley/Support/Nesting.h"

#include <llvm/ADT/STLExtras.h>

#include <array>

namespace motley::expressive {
namespace {

struct TypeName {
  std::string_view singular;
  std::string_view plural;
  Type type;
};
constexpr std::array<TypeName, 5> TypeNames{{{"number", "numbers", Number},
                                             {"float", "floats", Float},
                                             {"boolean", "booleans", Boolean},
                                             {"char", "chars", Char},
                                             {"string", "strings", String}}};

} // namespace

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

// type := type-name | 'list' 'of' ('lists' 'of')* plural-type-name
Type TokenReader::matchType(Span& rest) const {
  uint16_t depth = 0;
  while (depth <= MaxNesting && take(rest, {depth == 0 ? "list" : "lists", "of"})) ++depth;
  for (const TypeName& name : TypeNames)
    if (depth <= MaxNesting && take(rest, {depth == 0 ? name.singular : name.plural}))
      return {name.type.base, static_cast<uint16_t>(name.type.depth + depth)};
  return Nothing;
}

bool TokenReader::isTooDeep(Span matched) { return matched.size() >= 2 * (MaxNesting + 1); }

bool TokenReader::parseType(Span& rest, Type& type) {
  uint32_t start = rest.begin;
  type = matchType(rest);
  if (type != Nothing) return true;
  if (isTooDeep({start, rest.begin})) return fail(firstOf(rest), TooDeep, "lists", MaxNesting);
  return fail(firstOf(rest), rest.begin == start ? diag::ExpectedType : diag::ExpectedPluralType);
}

// name := 'the'? word+
bool TokenReader::parseName(Span span, Name& name) {
  if (span.empty()) return fail(span, diag::ExpectedName);
  for (Span rest = span; !rest.empty(); ++rest.begin) {
    const Token& token = text_[rest.begin];
    if (!token.word) return fail(firstOf(rest), diag::ExpectedNameWord);
    if (token.text == "be" || token.text == "in")
      return fail(firstOf(rest), diag::ReservedWordInName, token.text);
  }
  if (span.size() > 1) take(span, {"the"});
  name.span = span;
  return true;
}

} // namespace motley::expressive
