// A name means one thing in the whole file. So the tree gives the declarations, and the lexer the
// uses, even those in statements that do not parse.
#include "Indexing.h"

#include "Syntax/Lexer.h"
#include "motley/Index/Painter.h"
#include "motley/Support/Format.h"

#include <llvm/ADT/DenseSet.h>
#include <llvm/ADT/StringMap.h>

namespace motley::colonc {
namespace {

using index::Class;

std::vector<index::Phrase> phrases() {
  return {
      {{"int ", "name", ";"}, Class::Type, "Declares a whole number, which starts as 0."},
      {{"float ", "name", ";"}, Class::Type, "Declares a number with a fraction, at first 0.0."},
      {{"string ", "name", ";"}, Class::Type, "Declares text, which starts empty."},
      {{"bool ", "name", ";"}, Class::Type, "Declares a truth value, which starts as false."},
      {{"print(", "value", ");"}, Class::Function, "Prints a value and a line end."},
      {{"input(", "variable", ");"}, Class::Function, "Reads one line into a variable."},
      {{"rnd(", "variable", ");"}, Class::Function, "Stores a random float from 0 up to 1."},
      {{"call(", "function", ");"}, Class::Keyword, "Runs a function."},
      {{"func(", "name", ") { ", "statements", " };"}, Class::Keyword, "Defines a function."},
      {{"if (", "condition", ") { ", "statements", " };"},
       Class::Keyword,
       "Runs the block if the condition holds."},
      {{"while (", "condition", ") { ", "statements", " };"},
       Class::Keyword,
       "Repeats the block for as long as the condition holds."},
      {{"true"}, Class::Keyword, "The bool that holds."},
      {{"false"}, Class::Keyword, "The bool that does not hold."},
  };
}

class Indexer {
public:
  Indexer(const Tree& tree, const SourceFile& file, index::Index& index)
      : tree_(tree), file_(file), index_(index), painter_(file, index) {}

  void run() {
    index_.phrases = phrases();
    for (const Statement& statement : tree_.statements) add(statement);
    DiagnosticEngine muted;
    Lexer lexer(file_, muted, Lexer::Purpose::Colouring);
    for (Token token = lexer.next(); token.kind != TokenKind::End; token = lexer.next())
      painter_.paint(token.range, add(token));
    painter_.finish();
  }

private:
  void add(const Statement& statement) {
    for (const Term& term : statement.expression.terms)
      if (const auto* meaning = std::get_if<Operator>(&term.value);
          meaning != nullptr && term.type != Type::Unknown)
        index_.remarks.push_back(
            {term.range, format("Here '{}' gives {}.", symbolOf(*meaning), describe(term.type))});
    if (!statement.name) return;
    if (statement.kind != Statement::Kind::Call) writes_.insert(statement.nameRange.begin.offset);
    if (statement.isDeclaration()) declare(statement);
  }

  void declare(const Statement& statement) {
    std::string name(tree_.names[statement.name].spelling);
    index::SymbolId& id = symbols_[name];
    if (id) return;
    id = index_.symbols.add(
        {.name = name, .detail = describe(statement.declared), .declaration = statement.nameRange});
    if (statement.kind != Statement::Kind::Func) return;
    index_.symbols[id].kind = Class::Function;
    index_.symbols[id].extent = {statement.range.begin, statement.end};
  }

  std::optional<Class> add(const Token& token) {
    switch (token.kind) {
    case TokenKind::Name:
      if (index::SymbolId symbol = symbols_.lookup(token.text))
        index_.occurrences.push_back(
            {token.range, symbol, writes_.contains(token.range.begin.offset)});
      return Class::Variable;
    case TokenKind::Keyword: return addKeyword(token);
    case TokenKind::Symbol: return Class::Operator;
    case TokenKind::Int:
    case TokenKind::Float: return Class::Number;
    case TokenKind::String: return Class::String;
    default: return token.text.starts_with('"') ? std::optional(Class::String) : std::nullopt;
    }
  }

  Class addKeyword(const Token& token) {
    for (const index::Phrase& phrase : index_.phrases) {
      if (!llvm::StringRef(phrase.pattern.front()).starts_with_insensitive(token.text)) continue;
      index_.remarks.push_back({token.range, phrase.detail});
      return phrase.kind;
    }
    llvm_unreachable("every keyword starts a phrase");
  }

  const Tree& tree_;
  const SourceFile& file_;
  index::Index& index_;
  index::Painter painter_;
  llvm::StringMap<index::SymbolId> symbols_;
  llvm::DenseSet<uint32_t> writes_; ///< Where the names start.
};

} // namespace

void fillIndex(const Tree& tree, const SourceFile& file, index::Index& index) {
  Indexer(tree, file, index).run();
}

} // namespace motley::colonc
