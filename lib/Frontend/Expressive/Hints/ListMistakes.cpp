// The parser takes only a sound literal for one, since other such words may be a name or a call.
#include "ListMistakes.h"

#include "Diagnostics.h"
#include "Syntax/TokenReader.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::expressive {
namespace {

class ListChecker : TokenReader {
public:
  using TokenReader::TokenReader;

  /// Gives false after reporting a mistake.
  bool check(const Passage& passage) {
    Span rest = passage.span.from(find(passage.span, {"a", "list", "of"}));
    if (rest.empty()) return checkOtherOpening(passage);
    Span opening = rest.upTo(rest.begin + 3);
    ++rest.begin;
    if (Type type; !parseType(rest, type)) return false;
    if (opening.begin == passage.span.begin && !rest.empty() && !startsWith(rest, {"containing"}))
      return fail(firstOf(rest), diag::ExpectedContaining);
    return fail(opening, diag::MisplacedListLiteral, text_.dialect.homesOfListLiterals);
  }

private:
  /// `an empty list`, `the list of numbers` or `a list containing`.
  bool checkOtherOpening(const Passage& passage) {
    Span rest = passage.span;
    while (take(rest, {"a"}) || take(rest, {"an"}) || take(rest, {"the"}) || take(rest, {"new"}) ||
           take(rest, {"empty"}))
      continue;
    auto namesVariable = [&](const Mention& each) {
      return each.span.begin <= rest.begin && rest.begin < each.span.end;
    };
    if (llvm::any_of(passage.mentions, namesVariable) || !take(rest, {"list"})) return true;
    // A title of the script's own may start with `the list of`, but hardly with a type after that.
    Span type = passage.span.from(rest.begin - 1);
    if (!rest.empty() && !startsWith(rest, {"containing"}) && matchType(type) == Nothing)
      return true;
    Span opening = passage.span.upTo(rest.begin);
    fail(opening, diag::MalformedListLiteral);
    if (startsWith(rest, {"of"})) offer(opening, "a list");
    return false;
  }
};

} // namespace

bool explainListLiteral(const Text& text, const Passage& passage, DiagnosticEngine& diagnostics) {
  return !ListChecker(text, diagnostics).check(passage);
}

} // namespace motley::expressive
