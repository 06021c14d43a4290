// Habits from Expressive and other languages, and what block scope, aliases and `each` do not
// allow.
#include "Habits.h"

#include "Epl/Diagnostics.h"
#include "Hints/NoReading.h"
#include "Syntax/TokenReader.h"
#include "motley/Support/Characters.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

#include <string>

namespace motley::expressive::epl {
namespace {

/// Each check gives false after reporting a mistake.
class HabitChecker : TokenReader, UnreadPassage {
public:
  HabitChecker(const UnreadPassage& unread, DiagnosticEngine& diagnostics)
      : TokenReader(unread.tree.text, diagnostics), UnreadPassage(unread) {}

  bool check() {
    return checkOpening() && checkEach() && checkBareType() && checkAliases() && checkScope();
  }

private:
  bool checkOpening() {
    Span words = passage.span;
    if (!passage.isSentence) return true;
    if (startsWith(words, {"The", "result", "is"}) || startsWith(words, {"the", "result", "is"}))
      return correct(words.upTo(words.begin + 3), "return", diag::ForeignWords, "The result is",
                     "Return");
    std::string first = withFirstLetterLowered(text_[words.begin].text);
    if (first == "break" && words.size() == 1)
      return correct(words, "stop the loop", diag::ForeignWords, "Break", "Stop the loop");
    if (first == "throw" && !isOfSomePhrase(words)) return fail(words, diag::ThrowWithoutReason);
    Span every = findUnread("every");
    return every.empty() || isOfSomePhrase(every) ||
           correct(every, "each", diag::ForeignWords, "every", "each");
  }

  bool checkEach() {
    if (passage.isSentence || isListItem) return true;
    Span each = findUnread("each");
    return each.empty() || fail(each, diag::MisplacedEach);
  }

  /// `Let n be a whole number.`
  bool checkBareType() {
    Span rest = passage.span;
    if (passage.isSentence || !take(rest, {"a"})) return true;
    Type type = matchType(rest);
    return type == Nothing || type.isList() || !rest.empty() ||
           fail(passage.span, diag::TypeWithoutValue, text_.spell(passage.span));
  }

  /// `the number`, where there are `the 1st number` and `the 2nd number`.
  bool checkAliases() {
    for (VariableId id : variablesInScope) {
      const Variable& variable = tree.variables[id];
      llvm::StringRef name = variable.name;
      if (!name.consume_front("the ") || !llvm::isDigit(name.front())) continue;
      std::string plain = "the " + name.split(' ').second.str();
      if (Span words = findUnread(plain); !words.empty())
        return fail(words, diag::AliasNeedsOrdinal, abbreviate(plain), abbreviate(variable.name));
    }
    return true;
  }

  /// Variables are added as they are declared, so those of this title are the last.
  bool checkScope() {
    const Function& title =
        *std::prev(llvm::partition_point(tree.functions, [&](const Function& each) {
          return each.title.begin < passage.span.begin;
        }));
    for (const Variable& variable : llvm::reverse(tree.variables)) {
      if (variable.declaredAt.begin < text_.rangeOf(title.title).end) break;
      llvm::StringRef name = variable.name;
      name.consume_front("the ");
      Span words = findUnread(name);
      if (words.empty() || isOfSomePhrase(words)) continue;
      fail(words, diag::OutOfScope, abbreviate(name));
      diagnostics_.report(variable.declaredAt, diag::DeclaredHere);
      return false;
    }
    return true;
  }

  bool isOfSomePhrase(Span words) const {
    return llvm::any_of(passage.phrases, [&](PhraseId id) {
      return llvm::is_contained(vocabulary[id].shape, text_[words.begin].word);
    });
  }

  /// Where the passage has these words, other than in the name of a variable in scope.
  Span findUnread(llvm::StringRef words) const {
    uint32_t count = words.count(' ') + 1;
    for (Span rest = passage.span; rest.size() >= count; ++rest.begin) {
      Span span = rest.upTo(rest.begin + count);
      if (!words.starts_with(text_[span.begin].text) || text_.spell(span) != words) continue;
      if (llvm::none_of(passage.mentions, [&](const Mention& mention) {
            return mention.span.begin <= span.begin && span.end <= mention.span.end;
          }))
        return span;
    }
    return {};
  }
};

} // namespace

void explainWithHabits(const UnreadPassage& unread, DiagnosticEngine& diagnostics) {
  if (HabitChecker(unread, diagnostics).check()) explainNoReading(unread, diagnostics);
}

} // namespace motley::expressive::epl
