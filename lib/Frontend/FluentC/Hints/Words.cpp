// What editors are told of FluentC's own words.
#include "Indexing.h"

#include "Syntax/Comments.h"
#include "Syntax/Keywords.h"
#include "motley/Index/Painter.h"

namespace motley::fluentc {
namespace {

using index::Class;

/// The class of what starts at the cursor, which moves past it. Names are painted over it later.
Class acceptPiece(Cursor& cursor) {
  for (const Keyword& keyword : llvm::reverse(Keywords)) // The longer phrase first.
    if (cursor.accept(keyword.phrase)) return Class::Keyword;
  for (const Comparison& comparison : Comparisons)
    if (cursor.accept(comparison.phrase)) return Class::Keyword;
  if (cursor.at(TokenKind::Word) &&
      (cursor.acceptNot() || cursor.accept("be") || cursor.accept("the")))
    return Class::Keyword;
  cursor.advance();
  switch (cursor.previous().kind) {
  case TokenKind::Word: return Class::Variable;
  case TokenKind::Number: return Class::Number;
  case TokenKind::String: return Class::String;
  default: return Class::Operator;
  }
}

} // namespace

void addTokens(const SourceFile& file, index::Index& index) {
  Tokens tokens = tokenize(file);
  if (tokens.unclosedString) tokens = tokenize(file, Strings::EndWithLine);
  takeComments(tokens.list);
  index::Painter painter(file, index);
  for (Cursor cursor(tokens.list); !cursor.atEnd();) {
    size_t start = cursor.position();
    Class kind = acceptPiece(cursor);
    for (size_t at = start; at < cursor.position(); ++at)
      painter.paint(tokens.list[at].range, kind);
  }
  painter.finish();
}

std::vector<index::Phrase> phrases() {
  using enum Class;
  return {
      {{"Let ", "name", " be ", "value", "."},
       Keyword,
       "Sets a variable, and creates it if need be."},
      {{"Let ", "name", " exist."}, Keyword, "Creates a variable that has no value yet."},
      {{"Forget ", "name", "."}, Keyword, "Removes a variable."},
      {{"If ", "condition", ", ", "statement", "."},
       Keyword,
       "Runs the rest of the sentence if the condition holds."},
      {{"While ", "condition", "... ", "statement", "."},
       Keyword,
       "Repeats the rest of the sentence while the condition holds."},
      {{"Do... ", "statement", ". ...Until ", "condition", "."},
       Keyword,
       "Runs some sentences, and again until the condition holds."},
      {{"How to ", "name", ": ", "statement", "."}, Keyword, "Declares a function."},
      {{"How to ", "name", " with ", "parameter", ": ", "statement", "."},
       Keyword,
       "Declares a function that has parameters."},
      {{"How to know ", "name", " with ", "parameter", ": ", "result", "!"},
       Keyword,
       "Declares a function that gives a value."},
      {{"It is not the case that ", "condition"}, Operator, "The opposite of a condition."},
      {{"", "a", " is larger than ", "b"}, Operator, "Compares two numbers or two strings."},
      {{"", "a", " is smaller than ", "b"}, Operator, "Compares two numbers or two strings."},
      {{"", "a", " is the same as ", "b"}, Operator, "Compares two values of one kind."},
  };
}

std::string_view purposeOf(Native native) {
  switch (native) {
  case Native::Run: return "runs another script at this place";
  case Native::Tell: return "prints a value and a line end";
  case Native::AskString: return "shows the prompt, and gives the line that is typed";
  case Native::AskNumber: return "shows the prompt, and gives the number that is typed";
  case Native::Length: return "gives the number of characters";
  case Native::PartToIndex:
    return "gives the characters from one index up to another; the first is 0";
  case Native::PartOfLength: return "gives so many characters from an index; the first is 0";
  case Native::None: break;
  }
  llvm_unreachable("the function is not native");
}

} // namespace motley::fluentc
