#include "Signatures.h"

#include "motley/Support/Spelling.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

#include <array>
#include <set>

namespace motley::expressive {
namespace {

using index::Class;

std::string nameOfNumbers(const Dialect& dialect) {
  return &dialect == &Epl ? std::string(dialect.realName)
                          : format("{} or {}", dialect.integerName, dialect.realName);
}

std::string nameOfGap(GapRule gap, const Dialect& dialect) {
  switch (gap.kind) {
  case GapKind::Number: return dialect.nameOf(Number);
  case GapKind::Numeric: return nameOfNumbers(dialect);
  case GapKind::Boolean: return dialect.nameOf(Boolean);
  case GapKind::Character: return dialect.nameOf(Char);
  case GapKind::List: return "list";
  case GapKind::Any: return "value";
  case GapKind::Parameter: return dialect.nameOf(gap.parameter);
  }
  return {};
}

/// A row's typing is a function, so what it can give is found by trying it.
void collectResults(const Phrase& phrase, llvm::SmallVector<Type, 3> arguments,
                    std::set<Type>& results) {
  constexpr std::array Samples{Boolean, Char, Number, Float, String, Number.list()};
  if (arguments.size() == phrase.gaps.size()) {
    if (std::optional<Type> result = phrase.resultFor(arguments)) results.insert(*result);
    return;
  }
  GapRule gap = phrase.gaps[arguments.size()];
  arguments.emplace_back();
  for (Type type :
       gap.kind == GapKind::Parameter ? llvm::ArrayRef(gap.parameter) : llvm::ArrayRef(Samples)) {
    arguments.back() = type;
    if (gap.accepts(type, true)) collectResults(phrase, arguments, results);
  }
}

std::string nameOfResult(const Phrase& phrase, const Tree& tree) {
  if (phrase.function) return tree.nameOf(tree.functions[phrase.function].result);
  std::set<Type> results;
  collectResults(phrase, {}, results);
  if (results.size() == 1) return tree.nameOf(*results.begin());
  if (results == std::set{Number, Float}) return nameOfNumbers(tree.text.dialect);
  return llvm::all_of(results, [](Type type) { return type.isList(); }) ? "list" : "value";
}

/// Empty if the gap has none.
std::string nameOfParameter(const Phrase& phrase, size_t gap, const Tree& tree) {
  if (!phrase.function) return {};
  const Name& name = tree.functions[phrase.function].parameters[gap].name;
  return name.isImplied ? "" : tree.text.spell(name.span);
}

/// `(side: float) -> float`, `procedure (number, reference to list)`
std::string signatureOf(const Phrase& phrase, const Tree& tree) {
  llvm::SmallVector<std::string, 3> gaps;
  for (auto [position, gap] : llvm::enumerate(phrase.gaps)) {
    std::string name = nameOfParameter(phrase, position, tree);
    gaps.push_back(format("{}{}{}{}", name, name.empty() ? "" : ": ",
                          gap.isReference ? "reference to " : "",
                          nameOfGap(gap, tree.text.dialect)));
  }
  std::string list = format("({})", llvm::join(gaps, ", "));
  if (phrase.isProcedure()) return gaps.empty() ? "procedure" : "procedure " + list;
  return gaps.empty() ? nameOfResult(phrase, tree)
                      : format("{} -> {}", list, nameOfResult(phrase, tree));
}

index::Pattern usageOf(const Phrase& phrase, const Tree& tree) {
  index::Pattern pattern(1);
  for (auto [position, word] : llvm::enumerate(phrase.shape)) {
    if (position > 0) pattern.back() += ' ';
    if (word != Gap) {
      pattern.back() += tree.text.lexicon.spelling(word);
      continue;
    }
    size_t gap = pattern.size() / 2;
    std::string name = nameOfParameter(phrase, gap, tree);
    pattern.push_back(name.empty() ? nameOfGap(phrase.gaps[gap], tree.text.dialect) : name);
    pattern.emplace_back();
  }
  if (phrase.isProcedure()) {
    pattern.front() = withCapital(pattern.front());
    pattern.back() += '.';
  }
  if (pattern.back().empty()) pattern.pop_back();
  return pattern;
}

std::vector<index::Phrase> sentencesOfExpressive() {
  return {
      {{"Let ", "name", " be ", "value", "."}, Class::Keyword, "Declares or changes a variable."},
      {{"If ", "condition", ":"}, Class::Keyword, "Runs its block if the condition holds."},
      {{"For each ", "name", " in ", "list", ":"},
       Class::Keyword,
       "Runs its block for each element."},
      {{"The result is ", "value", "."}, Class::Keyword, "Ends an operator with its value."},
  };
}

std::vector<index::Phrase> sentencesOfEpl() {
  return {
      {{"Let ", "name", " be ", "value", "."}, Class::Keyword, "Declares a variable."},
      {{"When ", "condition", ":"}, Class::Keyword, "Runs its block if the condition holds."},
      {{"Unless ", "condition", ":"}, Class::Keyword, "Runs its block if the condition fails."},
      {{"If ", "condition", ":"}, Class::Keyword, "Runs its block, or else that of 'Otherwise'."},
      {{"For each ", "type", " (", "name", ") in ", "list", ":"},
       Class::Keyword,
       "Runs its block for each element."},
      {{"Return ", "value", "."}, Class::Keyword, "Ends an operator with its value."},
      {{"Exit."}, Class::Keyword, "Ends a procedure."},
      {{"Stop the loop."}, Class::Keyword, "Leaves the innermost loop."},
      {{"Try to:"}, Class::Keyword, "Runs its block, which an error undoes."},
      {{"In case of error:"}, Class::Keyword, "Runs if the block of 'Try to' was undone."},
      {{"Attempt to:"}, Class::Keyword, "Runs its block. An error undoes it, and is ignored."},
      {{"Throw an error because ", "reason", "."}, Class::Keyword, "Raises an error."},
      {{"each ", "type", " in ", "list"},
       Class::Operator,
       "Repeats a call or an item for each element."},
      {{"a reference to a ", "type"},
       Class::Type,
       "A parameter through which the caller's value changes."},
  };
}

} // namespace

index::Symbol symbolOf(const Phrase& phrase, const Tree& tree) {
  std::string name = spell(phrase.shape, tree.text.lexicon);
  bool isStart = phrase.isProcedure() && name == "run";
  return {.name = std::move(name),
          .kind = phrase.function || phrase.isProcedure() ? Class::Function : Class::Operator,
          .detail = signatureOf(phrase, tree),
          .usage = usageOf(phrase, tree),
          .canBeRenamed = phrase.function && !isStart};
}

bool isWorthOffering(const Phrase& phrase, const Lexicon& lexicon) {
  return phrase.function || llvm::none_of(phrase.shape, [&](WordId word) {
           return word != Gap && lexicon.spelling(word) == "beggining";
         });
}

std::vector<index::Phrase> sentencePatterns(const Dialect& dialect) {
  std::vector<index::Phrase> patterns =
      &dialect == &Epl ? sentencesOfEpl() : sentencesOfExpressive();
  std::vector<index::Phrase> shared{
      {{"To ", "words", ":"}, Class::Keyword, "The title of a procedure."},
      {{"Whether ", "words", ":"},
       Class::Keyword,
       "The title of an operator that gives a boolean."},
      {{"A ", "type", " equal to ", "words", ":"}, Class::Keyword, "The title of an operator."},
      {{"Otherwise:"}, Class::Keyword, "Runs if the condition of its 'If' fails."},
      {{"While ", "condition", ":"},
       Class::Keyword,
       "Repeats its block while the condition holds."},
      {{"Until ", "condition", ":"},
       Class::Keyword,
       "Repeats its block until the condition holds."},
      {{"a list of ", "type", " containing ", "items"}, Class::Type, "A list with these items."},
      {{"true"}, Class::Keyword, "boolean"},
      {{"false"}, Class::Keyword, "boolean"},
  };
  llvm::append_range(patterns, shared);
  for (Type type : {Number, Float, Boolean, Char, String})
    patterns.push_back({{dialect.nameOf(type)}, Class::Type, "type"});
  return patterns;
}

} // namespace motley::expressive
