// One statement on each line, after its line number, with every operation in parentheses.
#include "Printer.h"

#include "motley/Support/Characters.h"
#include "motley/Support/Format.h"

#include <llvm/ADT/SmallVector.h>

namespace motley::colonc {
namespace {

using Kind = Statement::Kind;

class Printer {
public:
  Printer(const Tree& tree, const SourceManager& sources, Dump dump)
      : tree_(tree), sources_(sources), dump_(dump) {}

  void print(const Block& block, unsigned depth) {
    for (StatementId id : block) {
      const Statement& statement = tree_.statements[id];
      SourceLoc loc = statement.range.begin;
      dump_.lineFor(loc) << format("{:4}  ", sources_.placeOf(loc).line);
      out_.indent(2 * depth);
      out_ << (statement.kind == Kind::Assign     ? "assign"
               : statement.kind == Kind::Evaluate ? "evaluate"
                                                  : sources_.textOf(statement.range));
      if (statement.name) out_ << ' ' << escapeControls(tree_.names[statement.name].spelling);
      if (!statement.expression.terms.empty()) print(statement.expression);
      out_ << '\n';
      print(statement.body, depth + 1);
    }
  }

private:
  /// From postfix to infix: each operator leaves its marks around the operands that it spans.
  void print(const Expression& expression) {
    struct Operand {
      std::string_view joiner;
      std::string reversedPrefix;
      std::string text;
    };
    std::vector<Operand> operands;
    llvm::SmallVector<size_t> starts;
    for (const Term& term : expression.terms) {
      const auto* meaning = std::get_if<Operator>(&term.value);
      if (!meaning) {
        starts.push_back(operands.size());
        operands.push_back({.text = spell(term)});
      } else if (*meaning == Operator::Not) {
        operands[starts.back()].reversedPrefix += '!';
      } else {
        operands[starts.pop_back_val()].joiner = symbolOf(*meaning);
        operands[starts.back()].reversedPrefix += '(';
        operands.back().text += ')';
      }
    }
    for (const Operand& operand : operands) {
      if (!operand.joiner.empty()) out_ << ' ' << operand.joiner;
      out_ << ' ' << std::string(operand.reversedPrefix.rbegin(), operand.reversedPrefix.rend())
           << operand.text;
    }
    out_ << " : " << keywordOf(expression.type());
  }

  std::string spell(const Term& term) const {
    const auto* text = std::get_if<std::string>(&term.value);
    return text ? quote(*text) : escapeControls(sources_.textOf(term.range));
  }

  const Tree& tree_;
  const SourceManager& sources_;
  Dump dump_;
  llvm::raw_ostream& out_ = dump_.stream();
};

} // namespace

void printTree(const Tree& tree, const SourceManager& sources, Dump dump) {
  Printer(tree, sources, dump).print(tree.script, 0);
}

} // namespace motley::colonc
