#include "ParseDeclarations.h"

#include "Epl/Diagnostics.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::expressive::epl {

// title := ('To' | 'Whether' | 'A' type 'equal' 'to') (word | parameter)+ ':'
bool DeclarationParser::parseTitleLine(Span line, Function& function) {
  Span rest = function.title = line.upTo(line.end - 1);
  if (take(rest, {"Whether"})) {
    function.result = Boolean;
  } else if (!take(rest, {"To"})) {
    if (startsWith(rest, {"An"}) && startsWith(rest.after(2), {"equal"}))
      return rejectType(firstOf(rest.after(1)), false);
    if (!take(rest, {"A"})) return fail(firstOf(line), diag::ExpectedTitle);
    if (!parseType(rest, function.result)) return false;
    if (!take(rest, {"equal", "to"})) return rejectMissingEqualTo(rest);
  }
  if (!startsWith(lastOf(line), {":"})) return rejectEnding(line, diag::TitleWithoutColon, ":");
  function.phrase = rest;

  while (!rest.empty()) {
    if (startsWith(rest, {"a"}) || startsWith(rest, {"another"})) {
      if (!parseParameter(rest, function)) return false;
    } else if (WordId word = text_[rest.begin].word) {
      function.shape.push_back(word);
      ++rest.begin;
    } else if (rest.begin > line.begin + 1 && text_[rest.begin - 2].text == "an") {
      return rejectType({rest.begin - 1, rest.begin}, false);
    } else {
      return fail(firstOf(rest), diag::ExpectedTitleWord);
    }
  }
  return function.shape.size() > function.parameters.size() || fail(line, diag::TitleWithoutWord);
}

// parameter := ('a' | 'another') ('reference' 'to' 'a')? type optional-name
bool DeclarationParser::parseParameter(Span& rest, Function& function) {
  Span article = firstOf(rest);
  ++rest.begin;
  Parameter& parameter = function.parameters.emplace_back();
  parameter.isReference = take(rest, {"reference", "to", "a"});
  bool isMeantAsType =
      parameter.isReference || startsWith(rest, {"list"}) || startsWith(rest.after(1), {"("});
  if (Span ahead = rest; !isMeantAsType && matchType(ahead) == Nothing)
    return fail(article, diag::ParameterWithoutType, text_[article.begin].text);
  uint32_t typeStart = rest.begin;
  if (!parseType(rest, parameter.type)) return false;
  if (!function.shape.empty() && function.shape.back() == Gap)
    return fail(article, diag::AdjacentParameters);
  function.shape.push_back(Gap);
  if (!parseOptionalName({typeStart, rest.begin}, rest, parameter.name)) return false;
  parameter.span = article.upTo(rest.begin);
  return true;
}

// optional-name := ('(' name ')')?
bool DeclarationParser::parseOptionalName(Span type, Span& rest, Name& name) {
  if (!take(rest, {"("})) {
    name = {.span = type, .isImplied = true};
    return true;
  }
  uint32_t close = find(rest, {")"});
  if (close == rest.end) return fail(rest.upTo(rest.begin), diag::UnmatchedParenthesis);
  name.span = rest.upTo(close);
  rest.begin = close + 1;
  return checkName(name.span);
}

// let := 'Let' enumeration(name) 'be' (typed-value | value)
// typed-value := ('a' type | plural-type) ('equal' 'to' value | ('containing' enumeration(value))?)
bool DeclarationParser::parseLet(Span rest, Sentence& sentence) {
  uint32_t be = find(rest, {"be"});
  if (be == rest.end) return fail(sentence.span, diag::LetWithoutBe);
  if (startsWith(rest, {"the", "element", "of"}) &&
      llvm::is_contained(text_.wordsOf(rest.upTo(be)), WordId()) && find(rest, {","}) > be)
    return rejectLetOfElement(rest.upTo(be));
  auto addName = [&](Span name) { return checkName(sentence.names.emplace_back(Name{name}).span); };
  if (!parseEnumeration(rest.upTo(be), addName)) return false;

  Span value = rest = rest.from(be + 1);
  bool isPlural = sentence.names.size() > 1;
  Type type = isPlural || take(rest, {"a"}) ? matchType(rest, isPlural) : Nothing;
  if (type == Nothing && isTooDeep(value.upTo(rest.begin)))
    return fail(firstOf(rest), TooDeep, "lists", MaxNesting);
  if (type != Nothing && take(rest, {"equal", "to"})) {
    sentence.declaredType = type;
    return addValue(rest, sentence);
  }
  bool isEmptyList = rest.empty();
  if (!type.isList() || !(isEmptyList || take(rest, {"containing"})))
    return addValue(value, sentence);
  sentence.declaredType = sentence.literalType = type;
  return isEmptyList || parseEnumeration(rest, [&](Span item) { return addValue(item, sentence); });
}

// for-each := 'For' 'each' type optional-name 'in' value
bool DeclarationParser::parseForEach(Span rest, Sentence& sentence) {
  uint32_t typeStart = rest.begin;
  Type type = matchType(rest);
  if (type == Nothing) return fail(firstOf(rest), diag::ForEachWithoutType);
  sentence.declaredType = type;
  if (!parseOptionalName({typeStart, rest.begin}, rest, sentence.names.emplace_back()))
    return false;
  return take(rest, {"in"}) ? addValue(rest, sentence)
                            : fail(firstOf(rest), diag::ForEachWithoutType);
}

} // namespace motley::expressive::epl
