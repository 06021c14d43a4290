#include "Variants.h"

#include "Lower/Emitter.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::expressive::epl {

ir::FunctionId Variants::get(const Variant& variant) {
  auto [entry, isNew] = functions_.try_emplace(variant);
  if (isNew) {
    entry->second = declare(variant);
    inOrder_.push_back(&*entry);
    ++counts_[variant.title];
  }
  return entry->second;
}

const Variants::Entry* Variants::takePending() {
  return written_ < inOrder_.size() ? inOrder_[written_++] : nullptr;
}

ir::FunctionId Variants::declare(const Variant& variant) {
  const Tree& tree = facts_.tree;
  const Function& title = tree.functions[variant.title];
  std::vector<ir::Local> roots;
  for (const Variant::Root& root : variant.roots) roots.push_back({"list", irTypeOf(root.type)});
  std::vector<ir::Local> rest;
  for (auto [parameter, passing] : llvm::zip(title.parameters, variant.parameters)) {
    const Variable& variable = tree.variables[parameter.name.variable];
    ir::Local own{variable.name, irTypeOf(facts_.kinds.of(parameter.name.variable)),
                  variable.declaredAt.begin};
    if (!passing.root)
      rest.push_back(own);
    else if (passing.depth == 0)
      roots[*passing.root] = own;
    rest.insert(rest.end(), passing.depth, {variable.name + ".position", ir::I64});
  }

  std::vector<ir::Local> parameters;
  llvm::SmallVector<ir::Type> results;
  if (title.result != Nothing) results.push_back(irTypeOf(facts_.kinds.ofResult(variant.title)));
  for (auto [root, local] : llvm::zip(variant.roots, roots)) {
    parameters.push_back(local);
    if (root.isJournaled) parameters.push_back({"journal", ir::I64});
    if (root.isChanged) results.push_back(local.type);
  }
  llvm::append_range(parameters, rest);
  if (variant.isCaught) results.push_back(ir::Bool);
  return ir::addFunction(module_, spell(title.shape, tree.text.lexicon),
                         tree.text.rangeOf(title.title).begin, parameters, results);
}

} // namespace motley::expressive::epl
