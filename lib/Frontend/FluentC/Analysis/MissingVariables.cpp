// The usual cause is a `Let` in another function, which made a local where a global was meant.
#include "MissingVariables.h"

#include "Diagnostics.h"
#include "motley/Support/Characters.h"
#include "motley/Support/Format.h"

namespace motley::fluentc {

MissingVariables::MissingVariables(const Tree& tree) : tree_(tree) {
  for (FunctionId id : tree.functions.ids()) {
    const Function& function = tree.functions[id];
    if (id != Tree::Main && !function.isDeclaredHere()) continue;
    llvm::SmallDenseSet<NameId> own(function.parameters.begin(), function.parameters.end());
    forEachPart(
        tree, function,
        [&](const Statement& statement) {
          if (statement.kind == Statement::Kind::Declare) own.insert(statement.name);
          if (statement.kind == Statement::Kind::Forget) forgotten_.insert(statement.name);
        },
        [](const Expr&) {});
    if (id == Tree::Main) continue;
    for (const auto& variable : function.variables)
      if (!own.contains(variable.first)) setters_[variable.first].push_back(id);
  }
}

std::string MissingVariables::explain(FunctionId reader, NameId name) const {
  const std::string& variable = tree_.spelling(name);
  if (auto setters = setters_.find(name); setters != setters_.end() && !forgotten_.contains(name))
    for (FunctionId setter : setters->second)
      if (setter != reader)
        return format(diag::ExistsOnlyInCall, suggestion(variable),
                      abbreviate(tree_.spelling(tree_.functions[setter].name)));
  return format(diag::DoesNotExist, abbreviate(variable));
}

} // namespace motley::fluentc
