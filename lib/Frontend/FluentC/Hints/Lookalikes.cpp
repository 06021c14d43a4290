// Gives each scope its names, in the order of the source.
#include "Warnings.h"

#include <llvm/ADT/STLExtras.h>

#include <set>

namespace motley::fluentc {

void warnOfLookalikes(const Tree& tree, LookalikeNames& globals, DiagnosticEngine& diagnostics) {
  using Declarations = std::vector<std::pair<NameId, SourceLoc>>;
  // A file is in the tree once for each function that runs it, but gets each warning once.
  std::set<SourceLoc> warned;
  auto addAll = [&](LookalikeNames& scope, Declarations declarations) {
    llvm::sort(declarations, llvm::less_second());
    for (auto [name, loc] : declarations)
      if (!warned.contains(loc) && scope.add(tree.spelling(name), {loc, loc}, diagnostics))
        warned.insert(loc);
  };
  auto variablesOf = [](const Function& function) {
    return Declarations(function.variables.begin(), function.variables.end());
  };

  Declarations outermost = variablesOf(tree.functions[Tree::Main]);
  for (const Function& function : tree.functions)
    if (function.name && function.isDeclaredHere())
      outermost.emplace_back(function.name, function.range.begin);
  addAll(globals, std::move(outermost));

  for (const Function& function : llvm::drop_begin(tree.functions)) {
    LookalikeNames locals(&globals);
    addAll(locals, variablesOf(function));
  }
}

} // namespace motley::fluentc
