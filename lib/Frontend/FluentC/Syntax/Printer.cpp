// The `ast` dump: one statement to a line, indented under whatever governs it, with every operation
// in parentheses and every variable in brackets.
#include "Printer.h"

#include "motley/Support/Characters.h"

#include <llvm/ADT/StringExtras.h>

namespace motley::fluentc {
namespace {

class Printer {
public:
  Printer(const Tree& tree, Dump dump)
      : tree_(tree), dump_(dump), isPrinted_(tree.inclusions.size()) {}

  void run() {
    for (const Function& function : tree_.functions)
      if (function.name && function.isDeclaredHere()) print(function);
    print(tree_.functions[Tree::Main].body, 0);
  }

private:
  std::string variable(NameId name) const { return "[" + spelling(name) + "]"; }
  std::string spelling(NameId name) const { return escapeControls(tree_.spelling(name)); }

  void print(const Function& function) {
    dump_.lineFor(function.header.begin)
        << (function.isValued ? "How to know " : "How to ") << spelling(function.name);
    llvm::ListSeparator comma;
    if (!function.parameters.empty()) out_ << " with ";
    for (NameId parameter : function.parameters) out_ << comma << variable(parameter);
    out_ << '\n';
    print(function.body, 1);
    if (function.result)
      printLine(tree_.expressions[function.result].loc, 1, "Result ", function.result);
  }

  void print(const Block& block, unsigned depth) {
    for (StatementId id : block) print(tree_.statements[id], depth);
  }

  void print(const Statement& statement, unsigned depth) {
    using Kind = Statement::Kind;
    SourceLoc loc = statement.range.begin;
    switch (statement.kind) {
    case Kind::Declare: return printLine(loc, depth, "Let " + variable(statement.name) + " exist");
    case Kind::Assign:
      return printLine(loc, depth, "Let " + variable(statement.name) + " be ", statement.value);
    case Kind::Forget: return printLine(loc, depth, "Forget " + variable(statement.name));
    case Kind::Call: return printLine(loc, depth, "", statement.value);
    case Kind::If:
    case Kind::While:
      printLine(loc, depth, statement.kind == Kind::If ? "If " : "While ", statement.value);
      return print(statement.body, depth + 1);
    case Kind::DoUntil:
      printLine(loc, depth, "Do");
      print(statement.body, depth + 1);
      return printLine(statement.extent.begin, depth, "Until ", statement.value);
    case Kind::Run: return printRun(loc, statement.inclusion, depth);
    }
  }

  void printRun(SourceLoc loc, InclusionId id, unsigned depth) {
    std::string line = "Run " + quote(tree_.inclusions[id].fileName);
    if (isPrinted_[id]) return printLine(loc, depth, line + " again");
    isPrinted_[id] = true;
    printLine(loc, depth, line);
    print(tree_.inclusions[id].body, depth + 1);
  }

  void printLine(SourceLoc loc, unsigned depth, const std::string& start, ExprId value = {}) {
    dump_.lineFor(loc).indent(2 * depth) << start;
    if (value) print(value);
    out_ << '\n';
  }

  void print(ExprId id) {
    const Expr& expression = tree_.expressions[id];
    switch (expression.kind) {
    case Expr::Kind::Number: out_ << expression.text; return;
    case Expr::Kind::String: out_ << quote(expression.text); return;
    case Expr::Kind::Variable: out_ << variable(expression.name); return;
    case Expr::Kind::Call: return printCall(expression);
    case Expr::Kind::Negate: out_ << "(-"; break;
    case Expr::Kind::Not: out_ << "(not "; break;
    case Expr::Kind::Chain: out_ << '('; break;
    }
    for (const Operand& operand : expression.operands) {
      if (operand.loc) out_ << ' ' << signOf(operand.op) << ' ';
      print(operand.value);
    }
    out_ << ')';
  }

  void printCall(const Expr& call) {
    const Function& callee = tree_.functions[call.callee];
    out_ << spelling(callee.name) << '(';
    llvm::ListSeparator comma;
    for (const Operand& argument : call.operands) {
      out_ << comma;
      if (call.operands.size() > 1) out_ << spelling(callee.parameters[argument.parameter]) << ": ";
      print(argument.value);
    }
    out_ << ')';
  }

  const Tree& tree_;
  Dump dump_;
  llvm::raw_ostream& out_ = dump_.stream();
  IdVector<InclusionId, bool> isPrinted_;
};

} // namespace

void printTree(const Tree& tree, Dump dump) { Printer(tree, dump).run(); }

} // namespace motley::fluentc
