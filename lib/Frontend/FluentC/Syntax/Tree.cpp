// The functions that every script knows, and the walks.
#include "Tree.h"

namespace motley::fluentc {

Vocabulary::Vocabulary() {
  auto add = [&](llvm::StringRef name, Native native, std::initializer_list<const char*> labels) {
    Signature signature{.name = names.intern(name), .native = native};
    signature.isValued = native != Native::Run && native != Native::Tell;
    for (const char* label : labels)
      signature.parameters.push_back(label != nullptr ? names.intern(label) : NameId());
    functions[signature.name] = signature;
  };
  add("Run", Native::Run, {nullptr});
  add("Tell me", Native::Tell, {nullptr});
  add("Ask me for a string", Native::AskString, {"prompt"});
  add("Ask me for a number", Native::AskNumber, {"prompt"});
  add("Give me the length of", Native::Length, {"string"});
  add("Give me the length of the string", Native::Length, {"string"});
  add("Give me the part of", Native::PartOfLength, {"string", "starting index", "length"});
  add("Give me the part of the string", Native::PartToIndex,
      {"source string", "starting index", "ending index"});
}

void forEachExpression(const Tree& tree, ExprId root, ExprVisitor visit) {
  if (!root) return;
  llvm::SmallVector<ExprId> waiting{root};
  while (!waiting.empty()) {
    const Expr& expression = tree.expressions[waiting.pop_back_val()];
    visit(expression);
    for (const Operand& operand : expression.operands) waiting.push_back(operand.value);
  }
}

void forEachPart(const Tree& tree, const Function& function, StatementVisitor visitStatement,
                 ExprVisitor visitExpression) {
  llvm::SmallVector<const Block*> waiting{&function.body};
  llvm::SmallDenseSet<InclusionId> inclusions;
  while (!waiting.empty()) {
    for (StatementId id : *waiting.pop_back_val()) {
      const Statement& statement = tree.statements[id];
      visitStatement(statement);
      forEachExpression(tree, statement.value, visitExpression);
      if (!statement.body.empty()) waiting.push_back(&statement.body);
      if (statement.inclusion && inclusions.insert(statement.inclusion).second)
        waiting.push_back(&tree.inclusions[statement.inclusion].body);
    }
  }
  forEachExpression(tree, function.result, visitExpression);
}

} // namespace motley::fluentc
