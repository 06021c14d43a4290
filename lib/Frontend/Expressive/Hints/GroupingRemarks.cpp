#include "GroupingRemarks.h"

#include "motley/Support/Characters.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

namespace motley::expressive {
namespace {

/// How much a remark may take from its parts' remarks. Without a bound, all would be quadratic.
constexpr size_t MaxBorrowedBytes = 240;

bool isOperation(const Reading& reading) { return !reading.arguments.empty(); }

std::string spellBriefly(const Text& text, Span span) {
  return escapeControls(abbreviate(text.spell(span)));
}

/// Gives the reading with its parentheses, and remarks on each operation in it.
std::string group(const Tree& tree, const Reading& reading, std::vector<index::Remark>& remarks) {
  if (!isOperation(reading)) return spellBriefly(tree.text, reading.span);
  llvm::SmallVector<std::string, 2> arguments;
  size_t borrowed = 0;
  for (ReadingId id : reading.arguments)
    borrowed += arguments.emplace_back(group(tree, tree.withoutParentheses(id), remarks)).size();

  llvm::SmallVector<std::string> parts;
  Span rest = reading.span;
  for (auto [id, words] : llvm::zip(reading.arguments, arguments)) {
    Span held = tree.readings[id].span;
    if (held.begin > rest.begin) parts.push_back(spellBriefly(tree.text, rest.upTo(held.begin)));
    bool isTooLong = borrowed > MaxBorrowedBytes && isOperation(tree.withoutParentheses(id)) &&
                     words.size() > MaxBorrowedBytes / arguments.size();
    parts.push_back(isTooLong ? "(...)" : std::move(words));
    rest.begin = held.end;
  }
  if (!rest.empty()) parts.push_back(spellBriefly(tree.text, rest));

  std::string grouped = format("({})", llvm::join(parts, " "));
  remarks.push_back(
      {tree.text.rangeOf(reading.span),
       reading.type == Nothing ? grouped : format("{}: {}", grouped, tree.nameOf(reading.type))});
  return grouped;
}

} // namespace

void remarkOnGrouping(const Tree& tree, const Vocabulary& vocabulary, ReadingId value,
                      std::vector<index::Remark>& remarks) {
  const Reading& whole = tree.withoutParentheses(value);
  auto isCompound = [&](ReadingId id) { return isOperation(tree.withoutParentheses(id)); };
  if (llvm::none_of(whole.arguments, isCompound)) return;
  if (!vocabulary[whole.phrase].isProcedure())
    group(tree, whole, remarks);
  else
    for (ReadingId argument : whole.arguments)
      remarkOnGrouping(tree, vocabulary, argument, remarks);
}

} // namespace motley::expressive
