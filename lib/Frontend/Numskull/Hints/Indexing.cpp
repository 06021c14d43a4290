// Each cell that a script names is a symbol, coloured by its use: as a function, as a variable, or
// as a plain number if no line writes it.
#include "Indexing.h"

#include "Syntax/Lexer.h"
#include "Syntax/Spellings.h"
#include "motley/Index/Painter.h"

#include <llvm/ADT/STLExtras.h>

#include <map>

namespace motley::numskull {
namespace {

using index::Class;

constexpr auto Meanings = std::to_array<Spelling<std::string_view>>({
    {"++", "Adds one to the cell."},
    {"--", "Takes one from the cell."},
    {"!", "Prints the cell as a number."},
    {"#", "Prints the character whose code the cell holds."},
    {"\"", "Reads a number into the cell, or -1 once the input has ended."},
    {"()", "Calls the function that the cell holds."},
    {"=", "Stores in the cell on the left."},
    {"+=", "Adds what the right cell holds to the left one."},
    {"-=", "Takes what the right cell holds from the left one."},
    {"*=", "Multiplies the left cell by what the right one holds."},
    {"/=", "Divides the left cell by what the right one holds."},
    {"?=", "Tests whether the two cells hold the same."},
    {"?!", "Tests whether the two cells differ."},
    {"?<", "Tests whether the left cell holds less than the right one."},
    {"?<=", "Tests whether the left cell holds at most what the right one does."},
    {"?>", "Tests whether the left cell holds more than the right one."},
    {"?>=", "Tests whether the left cell holds at least what the right one does."},
    {"+", "Adds what the next cell holds to the address."},
    {"-", "Takes what the next cell holds from the address."},
});

/// What the bracket that ends a line does, given its partner's line.
std::string describeBracket(Operation operation, uint32_t partner) {
  switch (operation) {
  case Operation::If: return format("If the test fails, skips past the '}}' on line {}.", partner);
  case Operation::While:
    return format("While the test holds, repeats up to the ']' on line {}.", partner);
  case Operation::Define:
    return format("Starts a function, which ends at the '>' on line {}.", partner);
  case Operation::EndIf: return format("Ends the block that the '{{' on line {} starts.", partner);
  case Operation::EndWhile:
    return format("Goes back to the test before the '[' on line {}.", partner);
  case Operation::Return:
    return format("Returns from the function that the '<' on line {} starts.", partner);
  default: llvm_unreachable("only brackets have partners");
  }
}

SourceRange bracketOf(const Line& line) { return {{line.range.end.offset - 1}, line.range.end}; }

void addTokens(const SourceFile& file, index::Index& index) {
  DiagnosticEngine muted;
  Lexer lexer(file, muted);
  index::Painter painter(file, index);
  for (std::vector<Token> line; !lexer.atEnd();) {
    lexer.readLine(line);
    for (const Token& token : llvm::drop_end(line)) {
      std::optional<Class> kind;
      if (token.kind == TokenKind::Number) kind = Class::Number;
      if (token.kind == TokenKind::Symbol) kind = Class::Keyword; // Unless it is no bracket.
      for (auto [symbol, meaning] : Meanings) {
        if (!token.is(symbol)) continue;
        kind = Class::Operator;
        index.remarks.push_back({token.range, std::string(meaning)});
      }
      painter.paint(token.range, kind);
    }
  }
  painter.finish();
}

class Indexer {
public:
  Indexer(const Tree& tree, const SourceManager& sources, index::Index& index)
      : tree_(tree), sources_(sources), index_(index) {}

  void add(const Line& line) {
    if (line.partner) {
      SourceRange partner = bracketOf(tree_[line.partner]);
      index_.remarks.push_back(
          {bracketOf(line), describeBracket(line.operation, sources_.placeOf(partner.begin).line),
           partner});
    }
    if (line.isCloser()) return;
    if (line.left.isChain())
      index_.remarks.push_back(
          {line.left.base.range, "A chain starts from this address, whatever that cell holds."});
    else if (index::Symbol& cell = mention(line.left.base, line.writes()); line.writes())
      noteWrite(cell, line);
    for (const Link& link : line.left.links) mention(link.cell, /*isWrite=*/false);
    if (line.right) mention(*line.right, /*isWrite=*/false);
  }

private:
  index::Symbol& mention(const Number& number, bool isWrite) {
    index::SymbolId& id = cells_[number.value];
    if (!id)
      id = index_.symbols.add(
          {.name = std::string(sources_.textOf(number.range)),
           .kind = Class::Number,
           .detail = "a cell that starts as this number, and that no line changes by name",
           .declaration = number.range,
           .canBeRenamed = false});
    index_.occurrences.push_back({number.range, id, isWrite});
    return index_.symbols[id];
  }

  /// A cell is declared by its first function, or else by its first write.
  void noteWrite(index::Symbol& cell, const Line& line) {
    bool defines = line.operation == Operation::Define;
    if (cell.kind == Class::Function || (cell.kind == Class::Variable && !defines)) return;
    cell.kind = defines ? Class::Function : Class::Variable;
    cell.detail = defines ? "a cell that holds a function" : "a cell that is used as a variable";
    cell.declaration = line.left.base.range;
    if (defines)
      cell.extent = {line.range.begin, (line.partner ? tree_[line.partner] : line).range.end};
  }

  const Tree& tree_;
  const SourceManager& sources_;
  index::Index& index_;
  std::map<double, index::SymbolId> cells_; ///< 0 and -0 are equal keys, as they are one cell.
};

} // namespace

void fillIndex(const Tree& tree, const SourceFile& file, const SourceManager& sources,
               index::Index& index) {
  for (auto [symbol, meaning] : Meanings)
    index.phrases.push_back({{std::string(symbol)}, Class::Operator, std::string(meaning)});
  addTokens(file, index);
  Indexer indexer(tree, sources, index);
  for (const Line& line : tree) indexer.add(line);
}

} // namespace motley::numskull
