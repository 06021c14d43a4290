// The grammar of titles.
#include "ParseTitle.h"

#include "Diagnostics.h"
#include "TokenReader.h"
#include "motley/Support/Characters.h"

#include <llvm/ADT/StringSet.h>

namespace motley::expressive {
namespace {

class TitleParser : TokenReader {
public:
  using TokenReader::TokenReader;

  // title := ('To' | 'Whether' | 'A' type 'equal' 'to'?) (word | parameter)+ (':' | ';')
  bool parseTitle(Span line, Function& function) {
    Span rest = function.title = line.upTo(line.end - 1);
    if (startsWith(rest, {"When"})) return fail(firstOf(line), diag::LaterDialect, "'When'");
    if (take(rest, {"Whether"})) {
      function.result = Boolean;
    } else if (!take(rest, {"To"})) {
      if (startsWith(rest, {"An"}) && startsWith(rest.after(2), {"equal"}))
        return rejectType(firstOf(rest.after(1)), false);
      if (!take(rest, {"A"})) return fail(firstOf(line), diag::ExpectedTitle);
      if (!parseType(rest, function.result)) return false;
      if (!take(rest, {"equal"})) return rejectMissingEqualTo(rest);
      take(rest, {"to"});
    }
    if (!endsInColon(line)) return rejectEnding(line, diag::TitleWithoutColon, ":");
    function.phrase = rest;

    llvm::StringSet<> names;
    while (!rest.empty()) {
      if (hasUnknownType(rest)) return rejectType(firstOf(rest.after(1)), false);
      if (startsWith(rest, {"a"}) || (function.shape.empty() && startsWith(rest, {"A"}))) {
        if (!parseParameter(rest, function, names)) return false;
      } else if (WordId word = text_[rest.begin].word) {
        function.shape.push_back(word);
        ++rest.begin;
      } else {
        return fail(firstOf(rest), diag::ExpectedTitleWord);
      }
    }
    if (function.shape.size() == function.parameters.size())
      return fail(line, diag::TitleWithoutWord);
    return true;
  }

private:
  /// As in `a person (name)` and `an integer (n)`.
  bool hasUnknownType(Span rest) const {
    return (take(rest, {"a"}) || take(rest, {"an"})) && startsWith(rest.after(1), {"("}) &&
           matchType(rest) == Nothing;
  }

  /// The next word may be the name, unless it is a verb or all that parts two parameters.
  bool rejectUnnamed(Span parameter, Span rest) {
    if (rest.empty() || !text_[rest.begin].word || startsWith(rest, {"is"}) ||
        startsWith(rest.after(1), {"a"}))
      return fail(parameter, diag::UnnamedParameter);
    std::string_view name = text_[rest.begin].text;
    return correct(firstOf(rest), format("({})", name), diag::NameWithoutParentheses,
                   suggestion(text_.spell(parameter)), suggestion(name));
  }

  // parameter := 'a' type '(' name ')'
  bool parseParameter(Span& rest, Function& function, llvm::StringSet<>& names) {
    Span article = firstOf(rest);
    ++rest.begin;
    if (!function.shape.empty() && function.shape.back() == Gap)
      return fail(article, diag::AdjacentParameters);
    if (Span ahead = rest; !startsWith(rest, {"list"}) && matchType(ahead) == Nothing)
      return fail(article, diag::ArticleInTitle);
    Parameter& parameter = function.parameters.emplace_back();
    if (!parseType(rest, parameter.type)) return false;
    if (!take(rest, {"("})) return rejectUnnamed(article.upTo(rest.begin), rest);
    uint32_t close = find(rest, {")"});
    if (close == rest.end) return fail(rest.upTo(rest.begin), diag::UnmatchedParenthesis);
    if (!parseName(rest.upTo(close), parameter.name)) return false;
    if (std::string spelling = text_.spell(parameter.name.span); !names.insert(spelling).second)
      return fail(parameter.name.span, diag::RepeatedParameter, abbreviate(spelling));
    function.shape.push_back(Gap);
    rest.begin = close + 1;
    parameter.span = article.upTo(rest.begin);
    return true;
  }
};

} // namespace

bool parseTitle(const Text& text, Span line, Function& function, DiagnosticEngine& diagnostics) {
  return TitleParser(text, diagnostics).parseTitle(line, function);
}

} // namespace motley::expressive
