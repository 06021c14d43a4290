// Prints each line in a standard spelling, with its bracket's partner and its entry number.
#include "Printer.h"

#include "Spellings.h"
#include "motley/Support/Format.h"

namespace motley::numskull {
namespace {

/// Empty if the table does not hold it.
template <typename Table, typename Meaning>
std::string_view symbolOf(const Table& table, Meaning meaning) {
  std::optional<size_t> position = positionIn(table, meaning);
  return position ? table[*position].symbol : "";
}

std::string spell(const Left& left) {
  std::string text = nameOf(left.base.value);
  for (const Link& link : left.links)
    text += format(" {} {}", link.subtracts ? '-' : '+', nameOf(link.cell.value));
  return text;
}

std::string spell(const Line& line) {
  if (line.isCloser()) return std::string(symbolOf(Closers, line.operation));
  std::string left = spell(line.left);
  if (line.operation == Operation::Define) return left + " = <";
  if (!line.right) return format("{}{}", left, symbolOf(UnaryOperations, line.operation));
  std::string right = nameOf(line.right->value);
  if (!line.partner)
    return format("{} {} {}", left, symbolOf(BinaryOperations, line.operation), right);
  return format("{} {} {} {}", left, symbolOf(Comparisons, line.comparison), right,
                symbolOf(Openers, line.operation));
}

} // namespace

void printTree(const Tree& tree, const SourceManager& sources, Dump dump) {
  auto numberOf = [&](const Line& line) { return sources.placeOf(line.loc).line; };
  for (const Line& line : tree) {
    llvm::raw_ostream& out = dump.lineFor(line.loc);
    out << format("{:4}: {}", numberOf(line), spell(line));
    if (line.partner)
      out << (line.isCloser() ? "  // opened on line " : "  // closed on line ")
          << numberOf(tree[line.partner]);
    if (line.operation == Operation::Define) out << ", entry number " << line.entryNumber;
    out << '\n';
  }
}

} // namespace motley::numskull
