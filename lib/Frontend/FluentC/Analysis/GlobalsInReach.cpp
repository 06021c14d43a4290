#include "GlobalsInReach.h"

#include "motley/Support/Graph.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::fluentc {

std::optional<GlobalsInReach> findGlobalsInReach(const Tree& tree, size_t budget) {
  GlobalsInReach reach(tree.functions.size());
  Graph callees(tree.functions.size());
  for (FunctionId id : tree.functions.ids()) {
    if (id == Tree::Main) continue;
    auto note = [&](NameId name) {
      if (name && tree.isGlobal(name)) reach[id].push_back(name);
    };
    forEachPart(
        tree, tree.functions[id], [&](const Statement& statement) { note(statement.name); },
        [&](const Expr& part) {
          note(part.name);
          if (part.callee) callees[id.index].push_back(part.callee.index);
        });
  }

  uint64_t spent = 0;
  std::vector<Component> components = componentsOf(callees);
  for (const Component& component : llvm::reverse(components)) {
    llvm::SmallDenseSet<uint32_t> sources(component.nodes.begin(), component.nodes.end());
    for (uint32_t node : component.nodes)
      sources.insert(callees[node].begin(), callees[node].end());
    std::vector<NameId> names;
    for (uint32_t source : sources) llvm::append_range(names, reach[FunctionId(source)]);
    spent += names.size();
    llvm::sort(names);
    names.erase(llvm::unique(names), names.end());
    spent += uint64_t{names.size()} * component.nodes.size();
    if (spent > budget) return std::nullopt;
    for (uint32_t node : component.nodes) reach[FunctionId(node)] = names;
  }
  return reach;
}

} // namespace motley::fluentc
