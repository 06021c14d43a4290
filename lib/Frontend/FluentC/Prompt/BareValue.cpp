// Tells a value from a sentence, and a faulty value from a faulty sentence.
#include "BareValue.h"

#include "Syntax/Parser.h"

namespace motley::fluentc {
namespace {

bool isOneStatement(TokenSpan code) {
  return !code.empty() && !code.back().isMark(";") &&
         std::ranges::none_of(code.first(code.size() - 1), &Token::endsStatement);
}

/// Where a variable has the name of a function, a sentence still means the function.
bool atSentence(const ParseState& state) {
  NameId name = state.longestName(Wanted::Value).name;
  return state.atStatementOnly() || (name && state.isVariable(name) && state.isFunction(name));
}

/// Whether the error that the code has as a value says more than the one it has as a sentence.
bool isMeantAsValue(const ParseState& start, const Diagnostic& error) {
  if (size_t length = start.longestName(Wanted::Variable).length) {
    Cursor after(start.file->tokens, length);
    constexpr std::array Assignments{"be", ": =", "+ =", "- =", "* =", "/ =", "+ +", "- -"};
    return std::ranges::none_of(Assignments, [&](const char* phrase) { return after.at(phrase); });
  }
  // Other words are a sentence, unless all of them together are a misspelt name.
  if (start.cursor.at(TokenKind::Word) && !start.atValuedName() &&
      !Cursor(start.cursor).acceptNot())
    return error.replacement && error.range.end == start.cursor.words().back().range.end;
  return !start.cursor.at(TokenKind::Mark) || start.cursor.at("(") || start.cursor.at("-") ||
         start.cursor.at("!");
}

} // namespace

std::optional<Tree> parseBareValue(const SourceFile& entry, std::shared_ptr<Vocabulary> vocabulary,
                                   DiagnosticEngine& diagnostics) {
  Tokens tokens = tokenize(entry);
  // A comment may have swallowed a statement, of which only the parser of scripts warns.
  if (tokens.unclosedString || !takeComments(tokens.list).empty() || !isOneStatement(tokens.list))
    return std::nullopt;
  ScriptFile file{.source = &entry, .tokens = std::move(tokens.list)};
  Tree tree{.vocabulary = std::move(vocabulary)};
  tree.functions.add({});
  tree.functions[Tree::Main].range = entry.rangeAt(0, 0);

  ParseState start{tree, &file, Cursor(file.tokens)};
  if (atSentence(start)) return std::nullopt;
  DiagnosticEngine found = diagnostics;
  Block body = Parser(tree, file, found).parseShownValue();
  auto error = std::ranges::find_if(found.kept(), &Diagnostic::isError);
  if (error != found.kept().end() && !isMeantAsValue(start, *error)) return std::nullopt;
  diagnostics = std::move(found);
  tree.functions[Tree::Main].body = std::move(body);
  return tree;
}

} // namespace motley::fluentc
